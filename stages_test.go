package qalib

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/builtin"
	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/generate"
	"github.com/qalib-mt/qalib/internal/pack"
	"github.com/qalib-mt/qalib/lexicon/arabic"
	"github.com/qalib-mt/qalib/lexicon/english"
)

// BenchmarkStages times each stage on one sentence, whose words the tagger has seen before.
func BenchmarkStages(b *testing.B) {
	t, err := Open()
	require.NoError(b, err)
	for _, source := range []string{
		"If the river rises again, the farmers who live near the bridge will have to leave their houses.",
		"إذا ارتفع النهر مرة أخرى فسيضطر المزارعون الذين يعيشون قرب الجسر إلى مغادرة بيوتهم.",
	} {
		s, err := Options{}.resolve(source)
		require.NoError(b, err)
		s.Rules = t.rules
		sentences, _ := t.sentences(b.Context(), source, s)
		lattice := t.tag(sentences[0], s)
		matches, err := t.match(b.Context(), lattice, s, chunks.Cheapest)
		require.NoError(b, err)
		_, g := t.prune(lattice, matches, s)
		rows := g.Best(s.search, 1)[0].Rows

		for _, stage := range []struct {
			name string
			run  func()
		}{
			{"text", func() { t.sentences(b.Context(), source, s) }},
			{"tags", func() { t.lexicon.Tagger(s.from).Recycle(t.tag(sentences[0], s)) }},
			{"chunks", func() {
				found, _ := t.match(b.Context(), lattice, s, chunks.Cheapest)
				t.matchers[s.from].Recycle(found)
			}},
			{"matrix", func() { t.prune(lattice, matches, s) }},
			{"path", func() { g.Best(s.search, 1) }},
			{"generate", func() { generate.Sentence(t.lexicon, lattice, rows, s.Options) }},
		} {
			b.Run("from="+s.from.String()+"/"+stage.name, func(b *testing.B) {
				for b.Loop() {
					stage.run()
				}
			})
		}
	}
}

// BenchmarkCompile compiles the built-in pack as a user's pack is compiled: whole, and without the cache.
func BenchmarkCompile(b *testing.B) {
	for b.Loop() {
		p, err := pack.Read(builtin.Files, "builtin")
		require.NoError(b, err)
		_, err = pack.Compile(english.Morphology{}, arabic.Morphology{}, []pack.Layer{{Pack: p}})
		require.NoError(b, err)
	}
}
