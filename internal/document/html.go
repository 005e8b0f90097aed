package document

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/qalib-mt/qalib/lexicon"
)

var (
	// inlineElements go round words of a sentence. Any element that is in none of these sets ends a segment.
	inlineElements = set(`a abbr acronym b bdi bdo big cite data del dfn em font i ins label mark nobr q s small span
		strike strong sub sup time u button`)
	// atomElements stand for a thing in a sentence.
	atomElements = set("code kbd samp var tt math svg img input")
	// frozenElements hold nothing to translate.
	frozenElements  = set("code kbd samp var tt math svg pre listing rt rp")
	rawTextElements = set("script style textarea iframe xmp noembed noframes plaintext")
	voidElements    = set("area base basefont br col embed frame hr img input link meta param source track wbr")
	// Two of the separateElements with only space between them, as in a menu or a form, are not one sentence.
	separateElements = set("a button label input")
	// endedBy holds, for an element whose end tag may be left out, the start tags that end it.
	endedBy = map[string]map[string]bool{
		"li": set("li"), "dt": set("dt dd"), "dd": set("dt dd"), "option": set("option optgroup"),
		"td": set("td th tr tbody tfoot"), "th": set("td th tr tbody tfoot"), "tr": set("tr tbody tfoot"),
		"thead": set("tbody tfoot"), "tbody": set("tbody tfoot"), "head": set("body"), "rt": set("rt rp"), "rp": set("rt rp"),
		"p": set(`address article aside blockquote details div dl dd dt fieldset figure footer form h1 h2 h3 h4 h5 h6 header
			hr li main nav ol p pre section table td th tr ul`),
	}

	textAttributes = set("alt title placeholder aria-label aria-description")
	textMetadata   = set("description og:title og:description twitter:title twitter:description")
	textInputs     = set("button submit reset")
	charsetPattern = regexp.MustCompile(`charset=[\w-]+`)
)

// htmlReader reads HTML, which in Markdown comes in several stretches.
type htmlReader struct {
	*run
	open []element
	// directed is set once the page has its language and direction.
	directed bool
}

type element struct {
	name string
	// frozen is set if the element's text is not translated. If it is an atom, first is the index of its first piece.
	frozen, isAtom bool
	first          int
}

func readHTML(d *Document) error {
	h := &htmlReader{run: d.newRun(wrap, escapeText)}
	if err := h.read(Span{0, len(d.source)}); err != nil {
		return err
	}
	if !h.directed {
		// A page may leave out the start tag of its root. A fragment has no root, and takes its host's direction.
		if i := slices.IndexFunc(h.pieces, func(p piece) bool { return p.name == "!doctype" }); i >= 0 {
			root := parseTag("<html>")
			h.direct(root)
			h.pieces[i].inner = concat(literal(h.pieces[i].raw), root.edited())
		}
	}
	d.replace(0, len(d.source), h.finish())
	return nil
}

func (h *htmlReader) frozen() bool { return len(h.open) > 0 && h.open[len(h.open)-1].frozen }

// finish ends the run. An atom that is still open stays in its place.
func (h *htmlReader) finish() part {
	for i := range h.open {
		h.open[i].isAtom = false
	}
	return h.run.finish()
}

func (h *htmlReader) read(within Span) error {
	source := h.document.source[:within.End]
	z := html.NewTokenizer(strings.NewReader(source[within.Start:]))
	for at, rawText := within.Start, false; ; {
		token := z.Next()
		if token == html.ErrorToken {
			if at < len(source) {
				h.markup(boundary, source[at:])
			}
			return nil
		}
		raw := source[at : at+len(z.Raw())]
		name := ""
		switch {
		case token == html.StartTagToken, token == html.SelfClosingTagToken:
			name = elementName(raw)
			if len(h.open) == MaxDepth {
				return h.document.errorAt(at, errTooDeep)
			}
			if name == "noscript" {
				z.NextIsNotRawText()
			}
			h.start(name, parseTag(raw), token == html.SelfClosingTagToken)
		case token == html.EndTagToken:
			h.end(elementName(raw), raw)
		case token == html.DoctypeToken:
			h.pieces = append(h.pieces, piece{kind: boundary, raw: raw, name: "!doctype"})
		case h.frozen(), rawText:
			h.markup(boundary, raw)
		case token == html.CommentToken:
			h.markup(point, declareUTF8(raw))
		default:
			h.prose(raw)
		}
		at, rawText = at+len(raw), rawTextElements[name]
	}
}

func elementName(tag string) string { return strings.ToLower(tagName.FindStringSubmatch(tag)[1]) }

// isInline reports whether an element is part of a sentence. A custom element may be anything, and so is not.
func isInline(name string) bool { return inlineElements[name] || atomElements[name] }

func (h *htmlReader) start(name string, t *tag, selfClosing bool) {
	h.endImplied(name)
	outer := h.frozen()
	e := element{name: name, frozen: outer, first: len(h.pieces)}
	switch {
	case t.get("translate") == "no", slices.Contains(strings.Fields(t.get("class")), "notranslate"):
		e.frozen = true
	case t.get("translate") == "yes":
		e.frozen = false
	case frozenElements[name]:
		e.frozen = true
	}
	h.editAttributes(name, t, e.frozen)
	p := piece{kind: boundary, raw: t.raw, name: name}
	if len(t.edits) > 0 {
		p.inner = t.edited()
	}
	empty := voidElements[name] || selfClosing
	switch {
	case outer && !e.frozen:
		for i := range h.open {
			h.open[i].isAtom = false
		}
	case outer:
	case name == "br":
		p.kind = lineBreak
	case empty && atomElements[name]:
		p.kind = atom
		h.separate(name)
	case empty && inlineElements[name], name == "wbr":
		p.kind = point
	case e.frozen:
		e.isAtom = isInline(name)
	case isInline(name):
		p.kind = opening
		h.separate(name)
	}
	if h.pieces = append(h.pieces, p); !empty {
		h.open = append(h.open, e)
	}
}

// endImplied ends the elements that a start tag ends, with the inline ones that are still open in them.
func (h *htmlReader) endImplied(name string) {
	for i := len(h.open) - 1; i >= 0 && !isInline(name); i-- {
		if open := h.open[i].name; endedBy[open][name] {
			h.open = h.open[:i]
		} else if !isInline(open) {
			return
		}
	}
}

// separate ends the sentence before a link, a button or a field that directly follows another.
func (h *htmlReader) separate(name string) {
	for _, p := range slices.Backward(h.pieces) {
		if p.kind < space {
			if (p.kind == closing || p.kind == atom) && separateElements[p.name] && separateElements[name] {
				h.markup(stop, "")
			}
			return
		}
	}
}

func (h *htmlReader) end(name, raw string) {
	p := piece{kind: boundary, raw: raw, name: name}
	if isInline(name) && !h.frozen() {
		p.kind = closing
	}
	h.pieces = append(h.pieces, p)
	for i, e := range slices.Backward(h.open) {
		if e.name == name {
			if h.open = h.open[:i]; e.isAtom {
				h.fuse(e.first)
			}
			return
		}
	}
}

func (h *htmlReader) editAttributes(name string, t *tag, frozen bool) {
	d := h.document
	switch {
	case name == "html", name == "body" && !h.directed:
		h.direct(t)
	case frozen:
	case isLanguage(t.get("lang"), d.From):
		h.direct(t)
	case name == "body" && t.get("dir") != "":
		t.set("dir", h.direction())
	}
	h.directed = h.directed || name == "html" || name == "body"

	contentIsText := name == "meta" && (textMetadata[t.get("name")] || textMetadata[t.get("property")])
	if charset := t.get("charset"); name == "meta" && charset != "" && charset != "utf-8" {
		t.set("charset", "utf-8")
	} else if old := charsetPattern.FindString(t.get("content")); name == "meta" && t.get("http-equiv") == "content-type" &&
		old != "" && old != "charset=utf-8" {
		t.set("content", "text/html; charset=utf-8")
		contentIsText = false
	}
	valueIsText := name == "input" && textInputs[t.get("type")]
	for _, a := range t.attributes {
		isText := textAttributes[a.name] || contentIsText && a.name == "content" || valueIsText && a.name == "value"
		if isText && !frozen && a.value != "" {
			r := d.newRun(wrap, escapeAttribute)
			r.prose(a.value)
			t.replace(a, r.finish())
		}
	}
}

// direct gives an element the target language and its direction.
func (h *htmlReader) direct(t *tag) {
	t.set("lang", h.document.target())
	t.set("dir", h.direction())
	if t.get("xml:lang") != "" {
		t.set("xml:lang", h.document.target())
	}
}

func (h *htmlReader) direction() string {
	if h.document.From == lexicon.English {
		return "rtl"
	}
	return "ltr"
}
