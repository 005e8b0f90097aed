package lexicon_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/lexicon"
)

func TestUniMorph(t *testing.T) {
	for _, c := range []struct{ tags, class, features string }{
		{"V;3;PL;FEM;SBJV;ACT", "v", "3,pl,f,pres,sbjv,act"},
		{"V;1;SG;PST;PRF;IND;PASS", "v", "1,s,past,pass"},
		{"V;2;DU;IPFV;IND;ACT", "v", "2,du,pres,ind,act"},
		{"V;3;SG;MASC;LGSPEC1;ACT", "v", "3,s,m,pres,juss,act"},
		{"V;V.PTCP;PASS", "v", "pp"},
		{"V;V.PTCP;PST", "v", "pp"},
		{"V;V.PTCP;PRS", "v", "ing"},
		{"V.MSDR", "v", "vn"},
		{"v;nfin", "v", "base"},
		{"N;SG;PSSD;INFM", "n", "s,cons"},
		{"N;DU;NDEF;INFM", "n", "du,acc|gen,indef"},
		{"ADJ;CMPR/SPRL", "adj", "cmp|sup"},
	} {
		class, f, err := lexicon.ParseUniMorph(c.tags)
		require.NoError(t, err)
		assert.Equal(t, c.class, class.String(), c.tags)
		assert.Equal(t, c.features, f.String(), c.tags)

		classAgain, again, err := lexicon.ParseUniMorph(lexicon.UniMorph(class, f))
		require.NoError(t, err)
		assert.Equal(t, class, classAgain, c.tags)
		assert.Equal(t, f, again, c.tags)
	}
}

func TestParseUniMorphErrors(t *testing.T) {
	_, _, err := lexicon.ParseUniMorph("V;PLURAL")
	assert.ErrorContains(t, err, `"PLURAL"`)
	_, _, err = lexicon.ParseUniMorph("V;N")
	assert.ErrorContains(t, err, "two word classes")
}
