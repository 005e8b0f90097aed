package document

import (
	"regexp"
	"strings"
)

// tag is a start tag of HTML or XML, with edits to its attributes.
type tag struct {
	raw        string
	attributes []attribute
	edits      []edit
	// end is where a new attribute goes.
	end int
}

type attribute struct {
	name, value string
	// quoted is the place of the value with its quotation marks. It is empty if there is no value.
	quoted Span
}

var (
	tagName          = regexp.MustCompile(`^</?([^\s/>]*)`)
	attributePattern = regexp.MustCompile(`([^\s/>][^\s/>=]*)(?:\s*=\s*("[^"]*"|'[^']*'|[^\s>]+))?`)
)

func parseTag(raw string) *tag {
	start := len(tagName.FindString(raw))
	t := &tag{raw: raw, end: start}
	for _, m := range attributePattern.FindAllStringSubmatchIndex(raw[start:], -1) {
		t.end = start + m[1]
		a := attribute{name: strings.ToLower(raw[start+m[2] : start+m[3]]), quoted: Span{t.end, t.end}}
		if m[4] >= 0 {
			a.quoted.Start = start + m[4]
			a.value = raw[a.quoted.Start:a.quoted.End]
			if n := len(a.value); n > 1 && a.value[0] == a.value[n-1] && strings.ContainsAny(a.value[:1], `"'`) {
				a.value = a.value[1 : n-1]
			}
		}
		t.attributes = append(t.attributes, a)
	}
	return t
}

func (t *tag) find(name string) (attribute, bool) {
	for _, a := range t.attributes {
		if strings.EqualFold(a.name, name) {
			return a, true
		}
	}
	return attribute{}, false
}

// get returns an attribute's value in small letters.
func (t *tag) get(name string) string {
	a, _ := t.find(name)
	return strings.ToLower(a.value)
}

// set gives an attribute a value that needs no escapes.
func (t *tag) set(name, value string) {
	switch a, found := t.find(name); {
	case !found:
		t.edits = append(t.edits, edit{Span{t.end, t.end}, literal(" " + name + `="` + value + `"`)})
	case a.quoted.Start == a.quoted.End:
		t.edits = append(t.edits, edit{a.quoted, literal(`="` + value + `"`)})
	default:
		t.replace(a, literal(value))
	}
}

// replace gives an attribute that has a value another, which is already escaped.
func (t *tag) replace(a attribute, value part) {
	quote := `"`
	if t.raw[a.quoted.Start] == '\'' {
		quote = "'"
	}
	t.edits = append(t.edits, edit{a.quoted, func() string {
		if v := value(); v != a.value {
			return quote + v + quote
		}
		return t.raw[a.quoted.Start:a.quoted.End]
	}})
}

// edited returns what writes the tag.
func (t *tag) edited() part { return splice(t.raw, t.edits) }

var (
	escapeText      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace
	escapeAttribute = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;", "'", "&#39;").Replace

	xmlEncoding = regexp.MustCompile(`^(\s*<\?xml\s[^>]*?encoding\s*=\s*["'])([\w.-]+)`)
)

// declareUTF8 corrects the encoding that an XML declaration names.
func declareUTF8(declaration string) string {
	if m := xmlEncoding.FindStringSubmatch(declaration); m != nil && !strings.EqualFold(m[2], "utf-8") {
		return m[1] + "UTF-8" + declaration[len(m[0]):]
	}
	return declaration
}
