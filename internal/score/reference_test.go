package score_test

import (
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/qalib-mt/qalib/internal/score"
)

func TestAReferenceCountsAsAddDoes(t *testing.T) {
	texts := rapid.StringOfN(rapid.RuneFrom([]rune("ab بت")), 0, 20, -1)
	rapid.Check(t, func(t *rapid.T) {
		reference := texts.Draw(t, "reference")
		prepared := score.NewReference(reference)
		var want, got score.ChrF
		for _, output := range rapid.SliceOfN(texts, 1, 3).Draw(t, "outputs") {
			want.Add(output, reference)
			own := prepared.ChrF(output)
			got = got.Plus(&own, 1)
		}
		require.Equal(t, want, got)
	})
}
