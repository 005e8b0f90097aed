package align

import "slices"

// believed is the least probability with which a model proposes a link.
const believed = 0.4

// links joins the two models' links: those of both, then those of either that touch one and link a new word, and at
// last those of either that link two new words.
func (g *grid) links() []Link {
	var (
		proposed, links []Link
		taken           [2][MaxLength]bool
	)
	take := func(l Link) { links, taken[0][l[0]], taken[1][l[1]] = append(links, l), true, true }
	for i := range g.size[0] {
		for j, p := range g.row(0, i) {
			if l, q := (Link{uint8(i), uint8(j)}), g.linked[1][j*g.size[0]+i]; min(p, q) > believed {
				take(l)
			} else if max(p, q) > believed {
				proposed = append(proposed, l)
			}
		}
	}
	for grown := true; grown; {
		grown = false
		for _, l := range proposed {
			if (!taken[0][l[0]] || !taken[1][l[1]]) && slices.ContainsFunc(links, l.touches) {
				take(l)
				grown = true
			}
		}
	}
	for _, l := range proposed {
		if !taken[0][l[0]] && !taken[1][l[1]] {
			take(l)
		}
	}
	slices.SortFunc(links, Link.Compare)
	return links
}

func (l Link) touches(m Link) bool {
	return max(l[0], m[0])-min(l[0], m[0]) <= 1 && max(l[1], m[1])-min(l[1], m[1]) <= 1
}

// Compare orders links by their places.
func (l Link) Compare(m Link) int { return slices.Compare(l[:], m[:]) }
