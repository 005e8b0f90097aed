package lexicon

import "github.com/qalib-mt/qalib/internal/text"

// Lattice holds every reading of a sentence. Its nodes, numbered from 0, are the boundaries of words and of the
// clitics inside them.
type Lattice struct {
	From  Language
	Words []SourceWord
	// Nodes holds what starts at each node. Nothing starts at the last.
	Nodes []Node
	// Marks holds what is true of the whole sentence.
	Marks Marks

	space *latticeSpace
	// Continued is set for a part of an overlong sentence, other than the first.
	Continued bool
}

// SourceWord is a token and the nodes between which it lies.
type SourceWord struct {
	text.Token
	From, To int
}

// Node is a boundary in a sentence.
type Node struct {
	// Word is the index of the word that starts at or surrounds this node.
	Word     int
	Readings []Reading
	Literals []Literal
	// Opens and Closes say whether what starts here is MarkFirst, and whether what ends here is MarkLast.
	Opens, Closes bool
}

// Reading is one way to understand the text between two nodes.
type Reading struct {
	From, To int
	Class    Class
	Tag      Tag
	// Entry is nil for a token or an unknown word.
	Entry *Entry
	// Text is the first segment as it would be written alone.
	Text string
	// Lemma is the key of the source lemma, or the text of a token.
	Lemma string
	// Cost is 0 for the likeliest reading of a word, and may be less for a phrase.
	Cost Cost
	// Term is set for a wording that the user demands, which no template or model may replace with its own.
	Term bool
}

// Literal is a folded spelling of the text from a node to a later one.
type Literal struct {
	To   int
	Text string
	Cost Cost
}

// PlaceMarks returns the marks that a span has from its place in the sentence.
func (l *Lattice) PlaceMarks(from, to int) Marks {
	marks := l.Marks
	if l.Nodes[from].Opens {
		marks.a |= 1 << MarkFirst
	}
	if from == 0 && !l.Continued {
		marks.a |= 1 << MarkInitial
	}
	if l.Nodes[to].Closes {
		marks.a |= 1 << MarkLast
	}
	return marks
}

// AllPlaceMarks is the marks that PlaceMarks may return.
var AllPlaceMarks = MarksOf(MarkFirst, MarkLast, MarkInitial, MarkQuestion, MarkUnstopped, MarkLong,
	MarkYouMasculine, MarkYouFeminine, MarkYouPlural, MarkMeMasculine, MarkMeFeminine)

// Covered returns the words that a span touches.
func (l *Lattice) Covered(from, to int) []SourceWord {
	return l.Words[l.Nodes[from].Word : l.Nodes[to-1].Word+1]
}

// Tokens returns the sentence's tokens.
func (l *Lattice) Tokens() []text.Token {
	tokens := make([]text.Token, len(l.Words))
	for i, w := range l.Words {
		tokens[i] = w.Token
	}
	return tokens
}
