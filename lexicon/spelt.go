package lexicon

// ReadForm returns the reading of a form of an entry's source word, for a caller that has found the form in a
// sentence by itself. From and To are left to the caller.
func (t *Tagger) ReadForm(e *Entry, form Form) Reading {
	r := t.reading(&Analysis{Features: form.Features}, e)
	r.Text = form.Text
	return r
}

// Follow returns the node that a run of literals leads to from a node, or -1.
func (l *Lattice) Follow(node int, words []string) int { return l.follow(node, words) }
