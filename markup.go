package qalib

import (
	"context"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/internal/document"
	"github.com/qalib-mt/qalib/internal/text"
	"github.com/qalib-mt/qalib/lexicon"
)

// sentences returns the parts of a text that are translated as one, and the inline markup that was taken out of them.
func (t *Translator) sentences(ctx context.Context, source string, s settings) (parts []text.Sentence, inline []text.Inline) {
	all := t.split(source, s.from)
	if !slices.ContainsFunc(all, text.HasMarkup) {
		return t.divide(all, s), nil
	}
	start := 0
	for i := 0; i <= len(all); i++ {
		if i < len(all) && (!text.HasMarkup(all[i]) || !t.isStored(ctx, all[i], s)) {
			continue
		}
		lifted, markup := text.Lift(source, all[start:i])
		parts, inline = append(append(parts, t.divide(lifted, s)...), all[i:min(i+1, len(all))]...), append(inline, markup...)
		start = i + 1
	}
	return parts, inline
}

// divide cuts the overlong sentences, but for those that the memory has.
func (t *Translator) divide(sentences []text.Sentence, s settings) []text.Sentence {
	if len(sentences) == 1 && len(sentences[0].Tokens) > text.MaxSentence && t.recalls(sentences[0], s) {
		return sentences
	}
	return text.Divide(sentences)
}

func (t *Translator) recalls(sentence text.Sentence, s settings) (found bool) {
	if t.model != nil {
		_, _, found = t.model.From(s.from).Recall(sentence.Tokens)
	}
	return found
}

// isStored reports whether the memory has a sentence with its markup, or the user has a wording for some of that markup.
func (t *Translator) isStored(ctx context.Context, sentence text.Sentence, s settings) bool {
	if t.recalls(sentence, s) {
		return true
	}
	if t.own == len(t.layers) && !t.terms.HasGlossary() || len(sentence.Tokens) > text.MaxSentence {
		return false
	}
	l := t.tag(sentence, s)
	matches, err := t.matchers[s.from].Match(ctx, l, chunks.Rivals)
	if err != nil {
		return false // the context has ended, as the caller will find
	}
	defer t.matchers[s.from].Recycle(matches)
	return slices.ContainsFunc(t.terms.Amend(l, matches, false), func(c *chunks.Chunk) bool {
		first, last := l.Nodes[c.From].Word, l.Nodes[c.To-1].Word
		return isOwnWording(c) && text.HasMarkup(text.Sentence{Tokens: sentence.Tokens[first : last+1]})
	})
}

// gaps returns the white space before each sentence, and after the last. Inline markup is left out, and so are
// direction marks, which are those of the source's script.
func gaps(source string, sentences []text.Sentence, inline []text.Inline) []string {
	if len(inline) > 0 {
		masked := []byte(source)
		for _, markup := range inline {
			clear(masked[markup.Opening.Start:markup.Opening.End])
			clear(masked[markup.Closing.Start:markup.Closing.End])
		}
		source = string(masked)
	}
	between, start := make([]string, 0, len(sentences)+1), 0
	gap := func(end int) string { return strings.ReplaceAll(text.WithoutInvisible(source[start:end]), "\x00", "") }
	for _, s := range sentences {
		between, start = append(between, gap(s.Start)), s.End
	}
	return append(between, gap(len(source)))
}

// translation returns a result as package document takes it.
func (r *Result) translation() document.Translation {
	links := make([]document.Link, len(r.Alignment))
	for i, l := range r.Alignment {
		links[i] = document.Link{Source: document.Span(l.Source), Target: document.Span(l.Target), Added: l.Added}
	}
	return document.Translation{Text: r.Text, Links: links}
}

// restore puts inline markup round the translation of its words. A tag that lies between chunks becomes a chunk.
func (t *Translator) restore(r *Result, source string, inline []text.Inline) {
	if len(inline) == 0 {
		return
	}
	placed := document.PlaceInline(source, inline, r.translation(), t.means)
	r.Text, r.Alignment = placed.Text, r.Alignment[:0]
	for _, l := range placed.Links {
		r.Alignment = append(r.Alignment, Link{Span(l.Source), Span(l.Target), l.Added})
	}
	words := r.Chunks
	for _, markup := range inline {
		for _, tag := range [...]text.Token{markup.Opening, markup.Closing} {
			after, _ := slices.BinarySearchFunc(words, tag.Start, func(c Chunk, at int) int { return c.Start - at })
			if tag.Text != "" && (after == 0 || words[after-1].End < tag.End) {
				r.Chunks = append(r.Chunks, Chunk{Source: tag.Text, Target: tag.Text, Start: tag.Start, End: tag.End})
			}
		}
	}
	slices.SortStableFunc(r.Chunks, func(a, b Chunk) int { return a.Start - b.Start })
}

// means reports whether the lexicon has a target word as a translation of any of some source words.
func (t *Translator) means(source, target string) bool {
	entries := func(s string) (found []*lexicon.Entry) {
		for _, sentence := range text.Split(s) {
			for _, node := range t.lexicon.Tagger(lexicon.LanguageOf(s)).Tag(sentence.Tokens).Nodes {
				for _, r := range node.Readings {
					if r.Entry != nil && r.Class != lexicon.Article {
						found = append(found, r.Entry)
					}
				}
			}
		}
		return found
	}
	to, targets := lexicon.LanguageOf(target), entries(target)
	return slices.ContainsFunc(entries(source), func(e *lexicon.Entry) bool {
		return slices.ContainsFunc(targets, func(other *lexicon.Entry) bool { return e.Words[to].Lemma == other.Words[to].Lemma })
	})
}
