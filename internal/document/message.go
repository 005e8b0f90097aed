package document

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

const messageTag = `</?(?:[A-Za-z][\w:.-]*|\d+)(?:\s[^<>]*)?/?>`

var (
	// messageMarkup matches tags, entities, the placeholders that only messages have, and the bar between plural forms.
	messageMarkup = regexp.MustCompile(messageTag + "|" + entitySyntax +
		`|%'\d*l*[diuf]|%\d*<PRI\w+>|%[A-Z][A-Z_]{2,}\d*%?|\$\d(?:[\d.,]*\d)?|\$t\([^()]*\)|@:[\w.]*\w|\{\s*\w+\s*,[^{}]*\}| \| `)
	closingTag = regexp.MustCompile(`</([\w:.-]+)>`)
	// acceleratedWord matches a word with a mark before the letter that is its keyboard shortcut.
	acceleratedWord = regexp.MustCompile(`(?:^|[\s(>/-])((\pL*)([_~&])(\pL+))(?:$|[\s,:!?…)</'’-]|\.(?:$|[\s.]))`)
)

// message reads a string of a user interface.
type message struct {
	*run
	whole string
	// closed holds the names of the end tags in the string. Other tags, such as <none>, stand for things.
	closed map[string]bool
}

func (r *run) newMessage(whole string) *message {
	m := &message{run: r, whole: whole, closed: map[string]bool{}}
	for _, tag := range closingTag.FindAllStringSubmatch(whole, -1) {
		m.closed[strings.ToLower(tag[1])] = true
	}
	return m
}

// message returns what writes the translation of a string, with no escapes.
func (d *Document) message(s string) part {
	m := d.newRun(lineBreak, unescaped).newMessage(s)
	m.text(s)
	return m.finish()
}

// text adds a stretch of the message. An accelerator mark goes before the translation of its word.
func (m *message) text(s string) {
	if at := acceleratedWord.FindStringSubmatchIndex(s); at != nil {
		head, mark, tail := s[at[4]:at[5]], s[at[6]:at[7]], s[at[8]:at[9]]
		if strings.Count(m.whole, mark) == 1 && m.isAccelerator(head, mark, tail) {
			scan(s[:at[2]], messageMarkup, m.words, m.special)
			m.add(opening, mark).name = mark
			m.words(head + tail)
			m.add(closing, "").name = mark
			s = s[at[3]:]
		}
	}
	scan(s, messageMarkup, m.words, m.special)
}

// isAccelerator tells a mark in a word from one in a name, such as R&D or user_id.
func (m *message) isAccelerator(head, mark, tail string) bool {
	word, known := head+tail, m.document.Known
	first, _ := utf8.DecodeRuneInString(word)
	switch {
	case mark == "~", head == "" && (mark == "&" || !unicode.IsLower(first)):
		return true
	case mark == "&":
		return tail != strings.ToUpper(tail) || !unicode.IsUpper(first)
	}
	const shortestHalf = 3
	compound := unicode.IsLower(first) && min(len(head), len(tail)) >= shortestHalf && known(head) && known(tail)
	return !compound && known(word)
}

func (m *message) special(raw string) {
	switch {
	case raw == " | ":
		m.add(boundary, raw)
	case raw[0] == '&':
		m.entityOrAction(raw)
		if m.decoded {
			m.pieces[len(m.pieces)-1].raw = m.escape(raw)
		}
	case raw[0] != '<':
		m.add(atom, raw)
	default:
		name := elementName(raw)
		k := opening
		switch {
		case name == "br":
			k = lineBreak
		case !m.closed[name], strings.HasSuffix(raw, "/>"):
			k = atom
		case blockElements[name]:
			k = boundary
		case raw[1] == '/':
			k = closing
		}
		m.add(k, raw).name = name
	}
}

var blockElements = set("html body p div ul ol li table tr td th h1 h2 h3 h4 h5 h6")
