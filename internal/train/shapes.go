package train

import (
	"cmp"
	"slices"

	"github.com/qalib-mt/qalib/internal/lm"
	"github.com/qalib-mt/qalib/internal/shape"
	"github.com/qalib-mt/qalib/lexicon"
)

// shapes returns the shapes of a language model's words. The commonest function words of each kind get its markers.
func (v *vocabulary) shapes(language *lm.Model) (table shape.Table) {
	type word struct {
		shape.Shape
		uses, marked, verbal int
		kind                 uint64
	}
	words := make([]word, language.IDs())
	for i := range v.units {
		u := &v.units[i]
		w := &words[language.Word(u.token)]
		if w.Add(u.Shape); shape.IsVerb(u.Class) && !u.Features.Has(lexicon.VerbalNoun) {
			w.verbal += int(u.uses)
		}
		if w.uses += int(u.uses); shape.MarkersOf(u.Class) != 0 {
			w.marked, w.kind = w.marked+int(u.uses), cmp.Or(w.kind, shape.MarkersOf(u.Class))
		}
	}
	words[lm.Unknown] = word{Shape: shape.Any}
	var marked []*word
	for i := range words {
		if w := &words[i]; 2*w.marked > w.uses {
			marked = append(marked, w)
		}
	}
	slices.SortStableFunc(marked, func(a, b *word) int { return b.uses - a.uses })
	var taken uint64
	for _, w := range marked {
		free := w.kind &^ taken
		w.Markers = free & -free
		taken |= w.Markers
	}
	for i := range words {
		if 2*words[i].verbal > words[i].uses {
			words[i].Verbs |= shape.MostlyVerb
		}
		table = table.Append(words[i].Shape)
	}
	return table
}
