package expression

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

func sentence(s string) Sentence {
	m := [...]lexicon.Morphology{english.Morphology{}, arabic.Morphology{}}[lexicon.LanguageOf(s)]
	return NewSentence(m, text.Split(s)[0].Tokens)
}

// mine takes groups whose sentences have bars between.
func mine(lines ...string) [][]string {
	groups := make([][]Sentence, len(lines))
	for i, line := range lines {
		for s := range strings.SplitSeq(line, "|") {
			groups[i] = append(groups[i], sentence(s))
		}
	}
	return Mine(groups)
}

func TestThePapersExpressionsAreMined(t *testing.T) {
	assert.Equal(t, [][]string{{"# can i", "# may i"}, {"take photos %", "take pictures %"}}, mine(
		"Can I take pictures?|May I take photos?|Is it all right to take a picture?",
		"Can I sit here?|May I sit here?",
		"We like to take pictures.|We like to take photos.",
	))
}

func TestArabicExpressionsAreMined(t *testing.T) {
	assert.Equal(t, [][]string{{"هل تريد بعض", "هل تود بعض"}}, mine(
		"هل تريد بعض العنب؟|هل تود بعض العنب؟", "هل تريد بعض التمر؟|هل تودّ بعض التمر؟"))
}

func TestWhatIsNotMined(t *testing.T) {
	for name, groups := range map[string][]string{
		"a pair in one group":   {"Can I take pictures?|May I take pictures?|May I take photos?|Can I take photos?"},
		"three edits":           {"Can I sit here now?|May I stay here today?", "Can I go there now?|May I walk there soon?"},
		"two words":             {"Can I?|May I?", "Can I!|May I!"},
		"numbers":               {"We saw 2 old cats.|We saw 3 old cats.", "I saw 2 old dogs.|I saw 3 old dogs."},
		"only capitals, a stop": {"We sat here.|we sat here", "We sat there.|we sat there"},
	} {
		assert.Empty(t, mine(groups...), name)
	}
}

func TestAPairNeedsFivePercentOfItsRarerExpressionsGroups(t *testing.T) {
	groups := []string{"Can I sit here?|May I sit here?", "Can I go now?|May I go now?"}
	apart := func(i int) {
		for _, modal := range []string{"Can", "May"} {
			groups = append(groups, fmt.Sprintf("%[1]s I see %[2]d now?|%[1]s I see %[2]d today?", modal, i))
		}
	}
	for i := range 38 {
		apart(i)
	}
	assert.Contains(t, mine(groups...), []string{"# can i", "# may i"}, "2 of 40")
	apart(38)
	assert.NotContains(t, mine(groups...), []string{"# can i", "# may i"}, "2 of 41")
}

func TestClustersAreTransitiveAndNeedTheirContext(t *testing.T) {
	data, counts, err := Encode(mine(
		"Can I sit here?|May I sit here?", "Can I go now?|May I go now?",
		"Might I ask why?|May I ask why?", "Might I join you?|May I join you?",
		"We think it works.|We think that it works.", "They think it broke.|They think that it broke.",
	), strings.ToUpper)
	require.NoError(t, err)
	assert.Equal(t, Counts{Clusters: 2, Expressions: 5}, counts)
	stored, err := store.OpenTable(data)
	require.NoError(t, err)
	for s, want := range map[string][]Swap{
		"Can I swim?":         {{0, 1, []string{"MAY"}}, {0, 1, []string{"MIGHT"}}},
		"I think it is.":      {{2, 2, []string{"THAT"}}},
		"I think that it is.": {{2, 3, []string{}}},
		"Can you swim?":       nil,
		"Where can I swim?":   nil,
		"# can I swim?":       nil,
	} {
		assert.Equal(t, want, Table{stored}.Find(sentence(s)), s)
	}
}

func distance(a, b Sentence) int {
	if len(a) == 0 || len(b) == 0 {
		return len(a) + len(b)
	}
	if a[0] == b[0] {
		return distance(a[1:], b[1:])
	}
	return 1 + min(distance(a[1:], b[1:]), distance(a[1:], b), distance(a, b[1:]))
}

func TestDifferencesAddUpToTheEditDistance(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	draw := func() Sentence {
		s := Sentence{start}
		for range random.IntN(6) {
			s = append(s, fmt.Sprint(random.IntN(3)))
		}
		return append(s, end)
	}
	for range 3000 {
		a, b, sum := draw(), draw(), 0
		for _, d := range differences(a, b) {
			sum += distance(d[0], d[1])
		}
		if want := distance(a, b); want <= maxDistance {
			require.Equal(t, want, sum, "%v %v", a, b)
		} else {
			require.Zero(t, sum, "%v %v", a, b)
		}
	}
}
