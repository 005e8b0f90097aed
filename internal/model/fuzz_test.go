package model_test

import (
	"io"
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/builtin"
	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/decode"
	"github.com/qalib-mt/qalib/internal/inexact"
	"github.com/qalib-mt/qalib/internal/model"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/internal/report"
	"github.com/qalib-mt/qalib/internal/store"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

// FuzzModel writes over a part of one section of a model, or cuts it short, gives the file true checksums and
// translates with it. The container has a target of its own in package store, and packs have theirs.
func FuzzModel(f *testing.F) {
	data, err := os.ReadFile("../../testdata/version1/model.qalib")
	require.NoError(f, err)
	original, err := store.Load(data)
	require.NoError(f, err)
	layers := []pack.Layer{{Pack: pack.Embedded(builtin.Files, "builtin")}}
	compiled, err := pack.Compile(english.Morphology{}, arabic.Morphology{}, layers)
	require.NoError(f, err)
	matchers := [2]*chunks.Matcher{chunks.NewMatcher(compiled.Grammars[0]), chunks.NewMatcher(compiled.Grammars[1])}
	names := original.Names()
	for i := range names {
		f.Add(uint8(i), uint16(9*i), []byte{0xff, 0xff, 3}, i%2 == 0)
	}
	f.Fuzz(func(t *testing.T, section uint8, at uint16, patch []byte, cut bool) {
		var w store.Writer
		for i, name := range names {
			content := original.Section(name)
			if place := int(at) % (len(content) + 1); i == int(section)%len(names) {
				rest := content[min(place+len(patch), len(content)):]
				if content = append(content[:place:place], patch...); !cut {
					content = append(content, rest...)
				}
			}
			w.Add(name, content)
		}
		file, err := store.Load(w.Bytes())
		require.NoError(t, err)
		m, err := model.New(file)
		if err != nil {
			require.ErrorIs(t, err, store.ErrDamaged)
			return
		}
		require.NoError(t, report.Model(io.Discard, m))
		m.Examples(1)
		for from, source := range []string{"The farmer saw the flurbo and big tables on 5 April.", "باع السائق الزنفول في 5 نيسان/أبريل."} {
			g := compiled.Grammars[from]
			compiled.Lexicon.ReadRows(m.Rows(g.From, compiled.Lexicon.Morphology(g.From).SearchKeys([]string{"zarbel", "زربال"}[from])))
			d := m.From(g.From)
			if d.Language == nil {
				continue
			}
			l := compiled.Lexicon.Tagger(lexicon.Language(from)).Tag(text.Tokens(source))
			similar := inexact.New(g, matchers[from], compiled.Rules, nil, nil)
			similar.Model = d
			found := similar.Find(l, inexact.Default)
			matches, err := matchers[from].Match(t.Context(), l, chunks.Rivals)
			require.NoError(t, err)
			decode.Recall(d, l)
			paths := decode.New(compiled.Lexicon, g.From, d).Lattice(l, matches, found, generate.Options{}).Best(&d.Weights.Long, 3)
			require.Contains(t, paths[0].Write().Text, ".")
			paths[0].Signs()
			paths[0].Revisions()
			matchers[from].Recycle(matches)
		}
	})
}
