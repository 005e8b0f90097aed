package generate

import (
	"slices"

	"github.com/qalib-mt/qalib/chunks"
	"github.com/qalib-mt/qalib/lexicon"
	"github.com/qalib-mt/qalib/templates"
)

// frame is a chunk whose commands are running.
type frame struct {
	chunk           *chunks.Chunk
	exported, outer change
	holes           []*hole
	// passed holds the holes that the commands do not write, which go on to the head.
	passed []*hole
}

// hole is commands that a template passed into one of its items.
type hole struct {
	name     string
	commands []templates.Command
	owner    *frame
	written  bool
}

func (f *frame) hole(name string) *hole {
	for _, h := range f.holes {
		if h.name == name && !h.written {
			return h
		}
	}
	return nil
}

// chunk writes a chunk's translation, and the holes with it.
func (w *writer) chunk(c *chunks.Chunk, outer change, holes []*hole) {
	step := w.enter(c, outer)
	if written := func(h *hole) bool { return h.written }; slices.ContainsFunc(holes, written) {
		holes = slices.DeleteFunc(slices.Clone(holes), written)
	}
	if c.Template == nil {
		previous := w.author
		w.word(c, outer, holes)
		w.author = previous
	} else {
		f := w.push(c, holes)
		exported := w.evaluate(f, &c.Template.Exports, 0)
		f.exported, f.outer = change{values: exported.values, add: exported.add}, outer
		for _, h := range holes {
			if !w.mentions(f, c.Template.Commands, h.name) {
				f.passed = append(f.passed, h)
			}
		}
		w.run(f, c.Template.Commands, given{})
		w.running--
	}
	if outer.add.Has(lexicon.MarkTopic) {
		w.remember(c, outer)
	}
	w.fill(holes)
	w.leave(step)
}

// push returns the frame for a chunk that starts to be written. A hole never outlives the command that passes it, so a
// frame is used again once its chunk is written.
func (w *writer) push(c *chunks.Chunk, holes []*hole) *frame {
	if w.running++; w.running > len(w.frames) {
		w.frames = append(w.frames, &frame{})
	}
	f := w.frames[w.running-1]
	*f = frame{chunk: c, holes: holes, passed: f.passed[:0]}
	return f
}

// given is what a command gives to the thing that it writes.
type given struct {
	change
	holes []*hole
}

// fill writes those of the holes that are not yet written.
func (w *writer) fill(holes []*hole) {
	for _, h := range holes {
		w.fillOne(h, given{})
	}
}

func (w *writer) fillOne(h *hole, extra given) {
	if h != nil && !h.written {
		h.written = true
		w.run(h.owner, h.commands, extra)
	}
}

// mentions reports whether running the commands would write the named hole.
func (w *writer) mentions(f *frame, commands []templates.Command, name string) bool {
	for i := range commands {
		if c := &commands[i]; c.Hole == name || c.Branches != nil && w.mentions(f, w.choose(f, c.Branches), name) ||
			slices.ContainsFunc(c.Fills, func(fill templates.Fill) bool { return w.mentions(f, fill.Commands, name) }) {
			return true
		}
	}
	return false
}

// run writes commands. If they fill a hole, extra is what the command that writes the hole gives them.
func (w *writer) run(f *frame, commands []templates.Command, extra given) {
	previous := w.author
	defer func() { w.author = previous }()
	w.author = author{chunk: f.chunk}
	for i := range commands {
		c := &commands[i]
		if c.Op == templates.WriteWords || c.Op == templates.WriteLexeme || c.Op == templates.WritePreposition {
			w.link = w.added(f.chunk)
		}
		switch c.Op {
		case templates.WriteItem:
			w.item(f, c, extra)
		case templates.WriteWords:
			for _, word := range c.Words {
				w.write(word, nil)
			}
		case templates.WriteLexeme:
			g := w.give(f, c, given{}, c.Lexeme.Inherent, extra)
			var tag lexicon.Tag
			if c.Inherits {
				tag = f.chunk.Tag
			}
			w.inflect(c.Lexeme, w.apply(g.change, tag).Features, nil, g.holes)
		case templates.WritePreposition:
			if e := w.entryOf(f, c.Item); e != nil && w.from == lexicon.English && e.Governed[lexicon.Arabic] != "" {
				w.inflect(w.preposition(e.Governed[lexicon.Arabic]), 0, nil, nil)
			}
		case templates.WriteHole:
			w.fillOne(f.hole(c.Hole), w.give(f, c, given{}, 0, extra))
		case templates.Choose:
			w.run(f, w.choose(f, c.Branches), extra)
		}
	}
}

// give returns what a command gives to something that has the given features and has been given base already.
func (w *writer) give(f *frame, c *templates.Command, base given, own lexicon.Features, extra given) given {
	if c.Inherits {
		base = given{base.then(f.outer), f.passed}
	}
	if base.change = base.then(w.evaluate(f, &c.Setting, own)).then(extra.change); len(extra.holes)+len(c.Fills) > 0 {
		base.holes = slices.Concat(base.holes, extra.holes, holesOf(f, c))
	}
	return base
}

func (w *writer) item(f *frame, c *templates.Command, extra given) {
	if c.Item == templates.Outer || f.chunk.Parts[c.Item] == nil {
		w.fill(holesOf(f, c))
		return
	}
	part := f.chunk.Parts[c.Item]
	base := given{change: f.inherited(c.Item)}
	if c.Item == f.chunk.Template.Head {
		base.holes = f.passed
	}
	g := w.give(f, c, base, part.Tag.Features, extra)
	if e := w.entryOf(f, c.LinkedTo); e != nil {
		if key, ok := e.Link(w.from, part.Lemma()); ok {
			g.word = w.preposition(key)
		}
	}
	w.chunk(part, g.change, g.holes)
}

func (w *writer) entryOf(f *frame, item int) *lexicon.Entry {
	switch item {
	case templates.None:
		return nil
	case templates.Outer:
		return f.chunk.Entry()
	}
	return f.chunk.Parts[item].Entry()
}

// holesOf returns the holes that a command fills. One that would write only absent items, or a hole that is itself
// not filled, stays empty.
func holesOf(f *frame, c *templates.Command) []*hole {
	var holes []*hole
	for _, fill := range c.Fills {
		if slices.ContainsFunc(fill.Commands, func(c templates.Command) bool {
			unfilled := c.Op == templates.WriteHole && f.hole(c.Hole) == nil
			absent := c.Op == templates.WriteItem && c.Item >= 0 && f.chunk.Parts[c.Item] == nil
			return !unfilled && !absent
		}) {
			holes = append(holes, &hole{name: fill.Hole, commands: fill.Commands, owner: f})
		}
	}
	return holes
}

func (w *writer) choose(f *frame, branches []templates.Branch) []templates.Command {
	for _, b := range branches {
		met := 0
		for met < len(b.Conditions) && w.holds(f, &b.Conditions[met]) {
			met++
		}
		if met == len(b.Conditions) {
			return b.Commands
		}
	}
	return nil
}

func (w *writer) holds(f *frame, c *templates.Condition) bool {
	if c.Hole != "" {
		return slices.ContainsFunc(f.holes, func(h *hole) bool { return h.name == c.Hole })
	}
	tag, present := w.tagOf(f, c.Item)
	if !present {
		return false
	}
	tested := f.chunk
	if c.Item != templates.Outer {
		tested = tested.Parts[c.Item]
	}
	return c.Test.Holds(&tag, tested.Lemma())
}
