package document

import (
	"cmp"
	"errors"
	"strings"
)

// awaitingStates holds the states of a target that may be a mere copy of its source.
var awaitingStates = set("new needs-translation initial")

type xliffReader struct {
	*Document
	version2 bool
}

func readXLIFF(d *Document) error {
	document, err := d.parseXML()
	if err != nil {
		return err
	}
	root := document.child("xliff")
	if root == nil {
		return d.errorAt(0, errors.New("the root element is not <xliff>"))
	}
	x := xliffReader{d, strings.HasPrefix(d.startTag(root).get("version"), "2")}
	x.element(root, true)
	return nil
}

// element reads what holds units. It inherits whether to translate them.
func (x xliffReader) element(n *xmlNode, translate bool) {
	t := x.startTag(n)
	if own := t.get("translate"); own != "" {
		translate = own != "no"
	}
	switch n.name {
	case "xliff", "file", "body", "group", "unit":
		language := ""
		if n.name == "xliff" && x.version2 {
			language = "trgLang"
		} else if n.name == "file" && !x.version2 {
			language = "target-language"
		}
		if language != "" && !isLanguage(t.get(language), x.From.Other()) {
			t.set(language, x.target())
			x.replace(n.outer.Start, n.inner.Start, t.edited())
		}
		for _, child := range n.children {
			if child.name != "" {
				x.element(child, translate)
			}
		}
	case "trans-unit", "segment":
		if translate && n.child("source") != nil {
			x.unit(n, t)
		}
	}
}

// unit gives a unit of version 1.2, or a segment of version 2, its target, unless it has one.
func (x xliffReader) unit(n *xmlNode, unitTag *tag) {
	source, target := cmp.Or(n.child("seg-source"), n.child("source")), n.child("target")
	name := strings.TrimSuffix(tagName.FindStringSubmatch(x.source[source.outer.Start:])[1], source.name) + "target"
	t, place, indent := parseTag("<"+name+">"), Span{source.outer.End, source.outer.End}, x.indentOf(source)
	if target != nil {
		raw := x.source[target.outer.Start:target.inner.Start]
		if open, empty := strings.CutSuffix(raw, "/>"); empty {
			raw = open + ">"
		}
		t, place, indent, name = parseTag(raw), target.outer, "", tagName.FindStringSubmatch(raw)[1]
		copied := x.content(target) == x.content(source) && awaitingStates[cmp.Or(t.get("state"), unitTag.get("state"))]
		if target.hasText() && !copied {
			return
		}
	}
	if strings.TrimSpace(x.content(source)) == "" {
		return
	}
	if x.version2 {
		unitTag.set("state", "translated")
		x.replace(n.outer.Start, n.inner.Start, unitTag.edited())
	} else {
		t.set("state", "needs-review-translation")
	}
	if language := t.get("xml:lang"); language != "" && !isLanguage(language, x.From.Other()) {
		t.set("xml:lang", x.target())
	}
	r := x.newRun(lineBreak, escapeXML)
	r.decoded = true
	var plain strings.Builder
	source.writeText(&plain)
	x.inlines(r.newMessage(plain.String()), source)
	x.replace(place.Start, place.End, concat(literal(indent), t.edited(), r.finish(), literal("</"+name+">")))
}

func (x xliffReader) content(n *xmlNode) string { return x.source[n.inner.Start:n.inner.End] }

// indentOf returns the line end and the indentation before an element, if it starts its line.
func (x xliffReader) indentOf(n *xmlNode) string {
	before := x.source[:n.outer.Start]
	rest := strings.TrimRight(before, " \t")
	if !strings.HasSuffix(rest, "\n") {
		return ""
	}
	return before[len(strings.TrimSuffix(strings.TrimSuffix(rest, "\n"), "\r")):]
}

func (x xliffReader) inlines(m *message, parent *xmlNode) {
	for _, n := range parent.children {
		raw := x.source[n.outer.Start:n.outer.End]
		if n.name == "" {
			if m.text(n.text); n.text == "" {
				m.markup(point, raw)
			}
			continue
		}
		t := x.startTag(n)
		p := piece{kind: atom, raw: raw, name: "id " + cmp.Or(t.get("startRef"), t.get("rid"), t.get("id"))}
		switch n.name {
		case "bpt", "bx", "sc", "sm":
			p.kind = opening
		case "ept", "ex", "ec", "em":
			p.kind = closing
		case "it":
			p.kind = boundary
		case "x", "ph":
			if t.get("ctype") == "lb" || t.get("subType") == "xlf:lb" {
				p.kind = lineBreak
			}
		case "g", "pc", "mrk":
			if t.get("translate") == "no" || t.get("mtype") == "protected" {
				break
			}
			start, end := opening, closing
			if t.get("mtype") == "seg" {
				start, end = boundary, boundary
			}
			m.markup(start, t.raw)
			x.inlines(m, n)
			p = piece{kind: end, raw: x.source[n.inner.End:n.outer.End]}
		}
		m.pieces = append(m.pieces, p)
	}
}
