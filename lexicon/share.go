package lexicon

// An entry's count is spread over its forms, and a rare form of a common verb must not outweigh a common noun that is
// spelt alike. formShares holds estimates of what part of the count falls to a form, against 1 for a plain noun. A
// form is scaled by each row that holds all of its values in that row's dimensions.
var formShares = [2][]struct {
	class  Class
	values Features
	share  float64
}{
	English: {
		{Noun, Plural, 0.4},
		{Verb, Present | Base | Imperative | Past | Participle, 0.5},
		{Verb, Ing, 0.2},
		{Adjective, Comparative | Superlative, 0.3},
	},
	Arabic: {
		{Noun, Dual, 0.02},
		{Noun, Feminine, 0.2},
		{Noun, Plural, 0.4},
		{Adjective, Dual, 0.02},
		{Adjective, Comparative | Superlative, 0.5},
		{Verb, Present | Past, 0.5},
		{Verb, Imperative, 0.05},
		{Verb, VerbalNoun, 0.2},
		{Verb, Ing | Participle, 0.03},
		{Verb, Jussive, 0.1},
		{Verb, Passive, 0.1},
		{Verb, First, 0.5},
		{Verb, Second | Feminine, 0.2},
		{Verb, Dual, 0.03},
		{Verb, Plural, 0.3},
		{Verb, Plural | Feminine, 0.05},
	},
}

// formShare returns the share of a lexeme's likeliest form among the analyses of a segment. All of its forms get that
// one share, because choosing between them is the templates' work.
func formShare(from Language, lexeme *Lexeme, analyses []Analysis) float64 {
	best := 0.0
	for i := range analyses {
		a := &analyses[i]
		if a.Lexeme != lexeme {
			continue
		}
		share, inflected := 1.0, a.Features&^(lexeme.Inherent&Number)
		if lexeme.Class == Noun && lexeme.Inherent&Gender != Gender {
			inflected &^= Gender // it has no other
		}
		for _, row := range formShares[from] {
			if row.class != lexeme.Class {
				continue
			}
			if own := inflected & row.values.Dimensions(); own&^row.values == 0 && own.specified() == row.values.specified() {
				share *= row.share
			}
		}
		best = max(best, share)
	}
	return best
}
