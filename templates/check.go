package templates

import (
	"errors"
	"fmt"
	"slices"
)

// maxCopies is the most times that nested templates may write the translation of one word.
const maxCopies = 64

// Check reports each slot that no template can fill, and templates that would multiply their output without end.
func (g *Grammar) Check() error {
	made := make([]bool, len(g.names))
	var nesting []*Template
	filled := make([]bool, len(g.names))
	for _, t := range g.parsed {
		if made[t.Category] = true; t.Flat() {
			filled[t.Category] = true
		} else {
			nesting = append(nesting, t)
		}
	}
	var errs []error
	for _, t := range nesting {
		for _, item := range t.Pattern {
			if item.Symbol > Top && !made[item.Symbol] {
				errs = append(errs, t.Origin.Wrap(fmt.Errorf(
					"%q is no word class, and no template from %s makes a chunk of that name", g.names[item.Symbol], g.From)))
			}
		}
	}
	if errs != nil {
		return errors.Join(errs...)
	}
	return errors.Join(g.checkCycles(nesting, filled), checkCopies(nesting, len(g.names)))
}

// checkCycles reports categories that are made only from each other. Those that are made of words are filled.
func (g *Grammar) checkCycles(nesting []*Template, filled []bool) error {
	missing := func(t *Template) int {
		return slices.IndexFunc(t.Pattern, func(item Item) bool { return item.Symbol > Top && !item.Optional && !filled[item.Symbol] })
	}
	for grew := true; grew; {
		grew = false
		for _, t := range nesting {
			if !filled[t.Category] && missing(t) < 0 {
				filled[t.Category], grew = true, true
			}
		}
	}
	makers := map[Symbol]*Template{}
	var t *Template
	for _, each := range slices.Backward(nesting) {
		if each.Category > Top && !filled[each.Category] {
			t, makers[each.Category] = each, each
		}
	}
	if t == nil {
		return nil
	}
	next := func(t *Template) *Template { return makers[t.Pattern[missing(t)].Symbol] }
	for range len(makers) { // far enough to be on the cycle
		t = next(t)
	}
	cycle := g.names[t.Category]
	for other := next(t); other != t; other = next(other) {
		cycle += " needs " + g.names[other.Category] + ", which"
	}
	return t.Origin.Wrap(fmt.Errorf("a cycle of templates: %s needs %s; add a template that makes one of them from words",
		cycle, g.names[t.Category]))
}

// checkCopies reports a template that writes a slot twice and can fill that slot again, directly or not.
func checkCopies(nesting []*Template, symbols int) error {
	copies, culprits := slices.Repeat([]int{1}, symbols), make([]*Template, symbols)
	for grew := true; grew; {
		grew = false
		for _, t := range nesting {
			for i, item := range t.Pattern {
				n := timesWritten(t.Commands, i)
				if item.Symbol == Literal || n*copies[item.Symbol] <= copies[t.Category] {
					continue
				}
				copies[t.Category], culprits[t.Category], grew = n*copies[item.Symbol], culprits[item.Symbol], true
				if n > 1 {
					culprits[t.Category] = t
				}
				if copies[t.Category] > maxCopies {
					return culprits[t.Category].Origin.Wrap(fmt.Errorf(
						"a cycle of templates: this one writes a slot more than once, and nesting repeats that over %d times", maxCopies))
				}
			}
		}
	}
	return nil
}

// timesWritten returns the most times that some commands write an item.
func timesWritten(commands []Command, item int) (n int) {
	for i := range commands {
		c, most := &commands[i], 0
		if c.Op == WriteItem && c.Item == item {
			n++
		}
		for _, fill := range c.Fills {
			n += timesWritten(fill.Commands, item)
		}
		for _, branch := range c.Branches {
			most = max(most, timesWritten(branch.Commands, item))
		}
		n += most
	}
	return n
}
