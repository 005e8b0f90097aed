package qalib_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

func TestAlignment(t *testing.T) {
	translator := builtinTranslator(t)
	for source, want := range map[string]map[string]string{
		"Thank you.  Open the red door.\nI saw %s.": {"الباب": "door", "الأحمر": "red", "%s": "%s", "شكرًا": "Thank you"},
		"رأيت السفينة الكبيرة.":                     {"ship": "السفينة", "saw": "رأيت"},
	} {
		r, err := translator.Translate(t.Context(), source, qalib.Options{})
		require.NoError(t, err)
		got, end := map[string]string{}, 0
		for _, l := range r.Alignment {
			assert.Empty(t, strings.TrimSpace(r.Text[end:l.Target.Start]), "every word has a link")
			got[r.Text[l.Target.Start:l.Target.End]] = source[l.Source.Start:l.Source.End]
			end = l.Target.End
		}
		assert.Len(t, r.Text, end)
		assert.Subset(t, got, want)
	}
}
