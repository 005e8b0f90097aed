package document

import (
	"errors"
	"regexp"
	"strings"
)

var (
	timingLine = regexp.MustCompile(`^\s*\d+:\d[\d:.,]*\s*-+>\s*\d`)
	cueNumber  = regexp.MustCompile(`^\s*\d+\s*$`)
	// speakerDash matches the dash or the chevrons that start another speaker's line, with any tags before them.
	speakerDash = regexp.MustCompile(`^(?:<[^<>]*>|\{\\[^{}]*\})*\s*(?:[-–—]|>>|&gt;&gt;)\s*`)
	cueMarkup   = regexp.MustCompile(`</?[A-Za-z][^<>]*>|<\d[\d:.]*>|\{\\[^{}]*\}|\\[Nn]|[♪♫]+`)
	vttLanguage = regexp.MustCompile(`^WEBVTT[^\n]*\n(?:[^\r\n]+\r?\n)*?Language: *([\w-]+)`)
	cueLine     = regexp.MustCompile(`[^\r\n]*(?:\r*\n|\r|$)`)
)

// escapeSRT keeps text from passing for a timing. SubRip has no escapes.
var escapeSRT = strings.NewReplacer("-->", "→").Replace

func readSRT(d *Document) error { return readCues(d, escapeSRT) }

func readVTT(d *Document) error {
	if m := vttLanguage.FindStringSubmatchIndex(d.source); m != nil && !strings.Contains(d.source[:m[1]], ">") {
		d.replace(m[2], m[3], literal(d.target()))
	}
	return readCues(d, escapeText)
}

// readCues reads the lines between each timing and the next blank line or cue.
func readCues(d *Document, escape func(string) string) error {
	lines := cueLine.FindAllString(d.source, -1)
	startsCue := func(i int) bool { return i < len(lines) && timingLine.MatchString(lines[i]) }
	r := d.newRun(wrap, escape)
	start, at, inCue, found := 0, 0, false, false
	for i, line := range append(lines, "") {
		if inCue && (strings.TrimSpace(line) == "" || startsCue(i) || cueNumber.MatchString(line) && startsCue(i+1)) {
			d.replace(start, at, r.finish())
			inCue = false
		}
		at += len(line)
		if inCue {
			r.cueLine(line)
		} else if startsCue(i) {
			start, inCue, found = at, true, true
		}
	}
	if content := strings.TrimSpace(d.source); !found && content != "" && !strings.HasPrefix(content, "WEBVTT") {
		return d.errorAt(0, errors.New("no cue has a timing such as 00:00:01,000 --> 00:00:03,000"))
	}
	return nil
}

func (r *run) cueLine(line string) {
	if dash := speakerDash.FindString(line); dash != "" {
		r.markup(boundary, dash)
		line = line[len(dash):]
	}
	scan(line, cueMarkup, r.prose, func(raw string) {
		switch {
		case raw[0] == '\\':
			r.markup(wrap, raw)
		case raw[0] == '{', raw[0] == '<' && '0' <= raw[1] && raw[1] <= '9':
			r.markup(point, raw)
		case raw[0] != '<':
			r.markup(boundary, raw)
		default:
			name, _, _ := strings.Cut(elementName(raw), ".")
			p := piece{kind: opening, raw: raw, name: name}
			if name == "v" { // another voice
				p.kind = boundary
			} else if raw[1] == '/' {
				p.kind = closing
			}
			r.pieces = append(r.pieces, p)
		}
	})
}
