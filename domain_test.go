package qalib_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib"
)

func TestDomainDecidesAmongSenses(t *testing.T) {
	pack := files{"lexicon.tsv": `flurb ; n ; حديقة ; 1/1
		flurb ; n ; نافذة ; 2/1 ; software
		zindle ; n ; متصفح ; 1/1 ; software_cue`}.write(t)
	translator, err := qalib.Open(qalib.WithPack(pack))
	require.NoError(t, err)

	expect(t, translator, qalib.Options{}, `the flurb => الحديقة
		the flurb and the zindle => النافذة والمتصفح
		the flurb and %s => النافذة و%s`)
	expect(t, translator, qalib.Options{Domain: qalib.Software}, `the flurb => النافذة`)
	expect(t, translator, qalib.Options{Domain: qalib.General}, `the flurb and the zindle => الحديقة والمتصفح`)

	for domain, want := range map[qalib.Domain]string{"": "النافذة", qalib.General: "الحديقة"} {
		options := qalib.DocumentOptions{Format: qalib.FormatJSON, Options: qalib.Options{Domain: domain}}
		document, err := translator.TranslateDocument(t.Context(), `{"title": "the flurb"}`, options)
		require.NoError(t, err)
		assert.JSONEq(t, `{"title": "`+want+`"}`, document.Text)
	}

	_, err = translator.Translate(t.Context(), "the flurb", qalib.Options{Domain: "law"})
	assert.ErrorContains(t, err, `unknown domain "law"`)
}
