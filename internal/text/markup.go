package text

import (
	"slices"
	"strings"
	"unicode"
)

// Inline is markup that Lift took out of a sentence: a pair of tags or, with no Closing, a tag that goes round nothing.
type Inline struct{ Opening, Closing Token }

// maxNesting is how deep pairs of tags may nest. Deeper tags stay in their sentence.
const maxNesting = 64

// blockTags start or end a block of text, or a line.
var blockTags = wordSet(`br hr p div ul ol li dl dt dd table tbody thead tr td th h1 h2 h3 h4 h5 h6 html head title body
	blockquote section article header footer button label option`)

// textlessTags hold code, which is not translated.
var textlessTags = wordSet("code kbd samp var tt pre script style ph bpt ept img")

// Lift prepares the sentences of a text for the grammar, which should not see markup.
//
//   - Pairs of inline tags, and of Markdown's marks of emphasis, leave their sentences. They are returned, in the order of
//     their openings.
//   - A tag of a block or a line, an escaped line end, and the emoji and lone formatting tags at either edge of a
//     sentence become sentences of their own, and so stay in place.
//   - Code between tags becomes one token with them.
//
// Other tags, such as <name> or <x id="1"/>, stay, and stand for things.
func Lift(source string, sentences []Sentence) ([]Sentence, []Inline) {
	if !slices.ContainsFunc(sentences, HasMarkup) {
		return sentences, nil
	}
	var parts []Sentence
	for _, s := range sentences {
		s.Tokens = fuseCode(source, s.Tokens)
		parts = s.appendCut(parts, func(i int) bool { return isBoundary(s.Tokens[i]) || isBoundary(s.Tokens[i-1]) })
	}
	inline, lifted := pairTags(parts)
	sentences = nil
	for _, s := range parts {
		kept := slices.DeleteFunc(slices.Clone(s.Tokens), func(t Token) bool { return lifted[t.Start] })
		if len(kept) == 0 {
			continue
		}
		respace(kept, s.Tokens)
		from, to := core(kept)
		sentences = newSentence(kept).appendCut(sentences, func(i int) bool { return i <= from || i >= to })
	}
	padTags(source, inline)
	return sentences, inline
}

// padTags gives a tag that stands apart the white space on its inner side, which then stays inside the pair.
func padTags(source string, inline []Inline) {
	padded := map[int]bool{} // where the openings end
	for i := range inline {
		if t := &inline[i].Opening; t.SpaceBefore && inline[i].Closing.Text != "" {
			t.End = span(source, t.End, unicode.IsSpace)
			t.Text, padded[t.End] = source[t.Start:t.End], true
		}
	}
	for i := range inline {
		if t := &inline[i].Closing; t.SpaceAfter && !padded[t.Start] {
			t.Start = len(strings.TrimRightFunc(source[:t.Start], unicode.IsSpace))
			t.Text = source[t.Start:t.End]
		}
	}
}

// HasMarkup reports whether Lift might change a sentence.
func HasMarkup(s Sentence) bool {
	return slices.ContainsFunc(s.Tokens, func(t Token) bool { return t.Role >= Tag || isEmphasis(t) })
}

// appendCut appends the parts of a sentence, which is cut before each token that cut accepts.
func (s Sentence) appendCut(parts []Sentence, cut func(i int) bool) []Sentence {
	start := 0
	for i := 1; i <= len(s.Tokens); i++ {
		if i == len(s.Tokens) || cut(i) {
			parts, start = append(parts, newSentence(s.Tokens[start:i])), i
		}
	}
	return parts
}

// tagName returns a tag's name in small letters, or a mark of emphasis as it is.
func tagName(t Token) string {
	if t.Role != Tag {
		return t.Text
	}
	if t.Text[0] == escape {
		return "span"
	}
	start := optional(t.Text, 1, "/")
	return strings.ToLower(t.Text[start:hostChars.skip(t.Text, start)])
}

func isEndTag(t Token) bool {
	return t.Role == Tag && (t.Text[1] == '/' || t.Text == "\x1b[0m" || t.Text == "\x1b[m")
}

func isBoundary(t Token) bool { return t.Role == Break || t.Role == Tag && blockTags[tagName(t)] }

func isEmphasis(t Token) bool {
	return t.Role == Sign && (t.Text == "~~" || t.Text[0] == '*' && len(t.Text) <= len("***"))
}

// fuseCode makes one token of each element that holds code.
func fuseCode(source string, tokens []Token) []Token {
	const longest = 256
	fused := make([]Token, 0, len(tokens))
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		if name := tagName(t); t.Role == Tag && !isEndTag(t) && (textlessTags[name] || strings.Contains(t.Text, `translate="no"`)) {
			closes := func(t Token) bool { return isEndTag(t) && tagName(t) == name }
			if n := slices.IndexFunc(tokens[i:min(len(tokens), i+longest)], closes); n > 0 {
				i += n
				t.Role, t.End, t.SpaceAfter = Thing, tokens[i].End, tokens[i].SpaceAfter
				t.Text = source[t.Start:t.End]
			}
		}
		fused = append(fused, t)
	}
	return fused
}

// pairTags returns the inline markup of some sentences, and where each of its tokens starts. No pair goes round a
// boundary, or crosses another.
func pairTags(sentences []Sentence) (inline []Inline, lifted map[int]bool) {
	lifted = map[int]bool{}
	var open []Token
	for _, s := range sentences {
		for i, t := range s.Tokens {
			// A mark of emphasis touches the words that it goes round, and no others.
			wordBefore := !t.SpaceBefore && i > 0 && s.Tokens[i-1].Kind != Punctuation && s.Tokens[i-1].Role != Tag
			opens := t.Role == Tag && !isEndTag(t) && !strings.HasSuffix(t.Text, "/>") || isEmphasis(t) && !t.SpaceAfter && !wordBefore
			partner := -1
			if isEndTag(t) || isEmphasis(t) && !t.SpaceBefore {
				for partner = len(open) - 1; partner >= 0 && tagName(open[partner]) != tagName(t); {
					partner--
				}
			}
			switch {
			case isBoundary(t):
				open = open[:0]
			case partner >= 0:
				inline = append(inline, Inline{open[partner], t})
				lifted[open[partner].Start], lifted[t.Start], open = true, true, open[:partner]
			case t.Role == Tag && t.Text[1] == '!' && 0 < i && i < len(s.Tokens)-1:
				inline, lifted[t.Start] = append(inline, Inline{Opening: t}), true
			case opens && len(open) < maxNesting:
				open = append(open, t)
			}
		}
	}
	slices.SortFunc(inline, func(a, b Inline) int { return a.Opening.Start - b.Opening.Start })
	return inline, lifted
}

// respace gives the kept tokens of a sentence the spaces that were beside the others.
func respace(kept, all []Token) {
	k, spaced := 0, false
	for _, t := range all {
		if spaced = spaced || t.SpaceBefore; k < len(kept) && t.Start == kept[k].Start {
			if kept[k].SpaceBefore = spaced || k == 0; k > 0 {
				kept[k-1].SpaceAfter = spaced
			}
			k, spaced = k+1, false
		}
	}
	kept[len(kept)-1].SpaceAfter = true
}

// formatTags go round text, though their partner may be on another line.
var formatTags = wordSet("a b i u s em strong span font small big sub sup mark")

// core returns the range of a sentence's tokens without the emoji and the lone formatting tags at its edges.
func core(tokens []Token) (from, to int) {
	outside := func(t Token) bool {
		return t.Role == Picture || t.Role == Tag && (oneOf(t.Text, 1, "/!") || formatTags[tagName(t)])
	}
	for to = len(tokens); to > 0 && outside(tokens[to-1]); {
		to--
	}
	for from < to && outside(tokens[from]) {
		from++
	}
	return from, to
}
