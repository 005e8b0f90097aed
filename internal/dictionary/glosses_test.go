package dictionary

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/internal/thesaurus"
)

func TestNounStems(t *testing.T) {
	nouns, err := NounStems(folder(t, map[string]string{"dictStems": stems}), nil)
	require.NoError(t, err)
	assert.Equal(t, []thesaurus.Stem{
		{Word: "قنديل", Glosses: []string{"oil lamp", "lantern"}},
		{Word: "ساقية", Glosses: []string{"waterwheel"}},
		{Word: "خزاف", Glosses: []string{"potter"}},
	}, nouns)
	_, err = NounStems(t.TempDir(), nil)
	assert.ErrorContains(t, err, "not the folder of Buckwalter's analyzer")
}

// The pairs are Table 1 and Figure 1 of Bar and Dershowitz, "Using Synonyms for Arabic-to-English Example-Based
// Translation".
func TestThePapersSynonyms(t *testing.T) {
	dir := filepath.Join(cmp.Or(os.Getenv("QALIB_SHARED"), "../../../shared"), "data/buckwalter")
	if _, err := os.Stat(dir); err != nil {
		t.Skipf("needs Buckwalter's analyzer: %v", err)
	}
	w, err := OpenWordNet("/usr/share/wordnet")
	if err != nil {
		t.Skipf("needs Debian's wordnet-base: %v", err)
	}
	nouns, err := NounStems(dir, w)
	require.NoError(t, err)
	built := thesaurus.New(nouns, w)
	for pair, level := range map[[2]string]thesaurus.Level{
		{"نشيج", "دمع"}: 4, {"سطح", "سقف"}: 5, {"زلعوم", "حلقوم"}: 1, {"نجدة", "إعانة"}: 2,
		{"ابتداء", "فتح"}: 5, {"اختراع", "ابتكار"}: 3, {"إعادة", "كرور"}: 2,
	} {
		synonyms := built.Synonyms(pair[0])
		i := slices.IndexFunc(synonyms, func(s thesaurus.Synonym) bool { return s.Word == pair[1] })
		if assert.GreaterOrEqual(t, i, 0, pair) {
			assert.Equal(t, level, synonyms[i].Level, pair)
		}
	}
	_, counts, err := built.Encode()
	require.NoError(t, err)
	t.Logf("%d stems: %+v", len(nouns), counts)
}
