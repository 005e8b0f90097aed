package draw

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/qalib-mt/qalib/lexicon"
)

// Sizes, in pixels.
const (
	margin      = 32.0
	tierHeight  = 42.0
	tagHeight   = 13.0
	rowHeight   = 16.0
	minWidth    = 620.0
	minColumn   = 84.0
	maxColumn   = 260.0
	wordLetter  = 10.0 // the width allowed for a letter of a word, of a label and of a tag
	labelLetter = 6.8
	tagLetter   = 5.6
	// labelReach is how much of a long arc its label is centred on, so that it is in sight with the arc's first words.
	labelReach = 560.0
	// titleWidth is where the translation above a long sentence is wrapped.
	titleWidth = 1040.0
	// matrixRows is the most rows of the matrix that a picture has beside the chosen ones.
	matrixRows = 16
)

// sheet is what the SVG template draws: shapes with their final coordinates.
type sheet struct {
	Width, Height float64
	Arcs          []arcShape
	Boxes         []box
	Labels        []label
}

type arcShape struct{ Class, Path, Title string }

type box struct {
	Class               string
	X, Y, Width, Height float64
}

type label struct {
	Class string
	X, Y  float64
	Text  string
}

// layout places one picture on a sheet, below what is there.
type layout struct {
	*sheet
	picture *Picture
	// offsets holds each node's distance from the margin at which the sentence starts.
	offsets []float64
	y       float64
}

func newSheet(pictures []Picture) *sheet {
	s := &sheet{Width: minWidth, Height: margin + 8}
	layouts := make([]layout, len(pictures))
	for i := range pictures {
		layouts[i] = layout{sheet: s, picture: &pictures[i], offsets: nodeOffsets(&pictures[i])}
		s.Width = max(s.Width, layouts[i].offsets[pictures[i].Nodes-1]+2*margin)
	}
	for _, l := range layouts {
		l.y = s.Height
		l.place()
		s.Height = l.y + margin
	}
	return s
}

// nodeOffsets gives each word room for its text and tags, and the chosen chunks room for their translations.
func nodeOffsets(p *Picture) []float64 {
	gaps := make([]float64, p.Nodes-1)
	widen := func(from, to int, width float64) {
		for _, gap := range gaps[from:to] {
			width -= gap
		}
		for i := from; i < to && width > 0; i++ {
			gaps[i] += width / float64(to-from)
		}
	}
	for _, w := range p.Words {
		width := minColumn
		if letters(w.Text) == 1 && len(w.Tags) == 1 && !strings.Contains(w.Tags[0], "[") {
			width /= 2
		}
		widen(w.From, w.To, min(max(width, letters(w.Text)*wordLetter+20), maxColumn))
	}
	for _, e := range p.Edges {
		if e.Chosen {
			widen(e.From, e.To, min(letters(e.Target)*labelLetter*1.1+24, float64(e.To-e.From)*maxColumn))
		}
	}
	widen(0, len(gaps), min(minWidth-2*margin, float64(len(p.Words))*maxColumn/1.5))
	offsets := []float64{0}
	for i, gap := range gaps {
		offsets = append(offsets, offsets[i]+gap)
	}
	return offsets
}

func (l *layout) x(offset float64) float64 {
	if l.picture.RightToLeft {
		return l.Width - margin - offset
	}
	return margin + offset
}

// span returns the left edge and the width of the stretch between two nodes.
func (l *layout) span(from, to int) (left, width float64) {
	return min(l.x(l.offsets[from]), l.x(l.offsets[to])), l.offsets[to] - l.offsets[from]
}

func (l *layout) write(class string, x, y float64, text string) {
	l.Labels = append(l.Labels, label{class, x, y, isolate(text)})
}

// heading writes a line at the margin where the sentence starts.
func (l *layout) heading(class string, letter float64, text string) {
	if l.picture.RightToLeft {
		class += " end"
	} else {
		class += " start"
	}
	l.write(class, l.x(0), l.y, shorten(text, (l.Width-2*margin)/letter))
}

func (l *layout) place() {
	kept, pruned := l.picture.arcs()
	const titleLetter = labelLetter * 1.3
	for _, line := range wrap(strings.SplitAfter(l.picture.Text, " "), min(l.Width-2*margin, titleWidth)/titleLetter) {
		l.heading("title", titleLetter, line)
		l.y += 24
	}
	l.y -= 4
	l.heading("note", tagLetter, fmt.Sprintf("%d of %d chunks. The chosen path is bold, dummies are dashed, and pruned chunks hang below.",
		len(kept)+len(pruned), len(l.picture.Edges)))
	l.y += 22 + tierHeight*tierCount(kept)
	l.placeArcs(kept, -1)
	l.placeWords()
	l.placeArcs(pruned, 1)
	l.y += tierHeight*tierCount(pruned) + 36
	l.placeMatrix(slices.Concat(kept, pruned))
}

func tierCount(arcs []arc) float64 {
	count := 0
	for _, a := range arcs {
		count = max(count, a.tier+1)
	}
	return float64(count)
}

func (e *Edge) class() string {
	class := "kept"
	if e.Chosen {
		class = "chosen"
	} else if e.Pruned != "" {
		class = "pruned"
	}
	if e.Dummy {
		class += " dummy"
	}
	return class
}

// placeArcs draws arcs that rise from the current line, or with direction 1 hang from it. The strongest lie on top.
func (l *layout) placeArcs(arcs []arc, direction float64) {
	tiers := tierCount(arcs)
	for _, a := range slices.Backward(arcs) {
		left, width := l.span(a.From, a.To)
		// A lower arc stands further in, so that it does not cross one that contains it.
		inset := min(2+3*(tiers-float64(a.tier)), width/4)
		left, width = left+inset, width-2*inset
		radius, top := min(14, width/2), l.y+direction*(tierHeight*float64(a.tier+1)-14)
		l.Arcs = append(l.Arcs, arcShape{
			Class: a.class(),
			Path: fmt.Sprintf("M%.0f %.0fV%.0fq0 %.0f %.0f %.0fH%.0fq%.0f 0 %.0f %.0fV%.0f",
				left, l.y, top-direction*radius, direction*radius, radius, direction*radius,
				left+width-radius, radius, radius, -direction*radius, l.y),
			Title: a.describe(),
		})
		l.labelArc(a, top)
	}
}

func (l *layout) labelArc(a arc, y float64) {
	_, width := l.span(a.From, a.To)
	target := shorten(cmp.Or(a.Target, "∅"), (width-8)/labelLetter)
	x := l.x(l.offsets[a.From] + min(width, max(labelReach, letters(target)*labelLetter*1.1+margin))/2)
	l.write("target "+a.class(), x, y-8, target)
	if a.Pruned == "" {
		l.write("number", x, y+13, fmt.Sprint(a.Number))
		return
	}
	reason := fmt.Sprint(a.Number, " ", a.Pruned)
	if letters(reason) > width/tagLetter {
		reason = shorten(a.Pruned, width/tagLetter)
	}
	l.write("reason", x, y+13, reason)
}

func (e *Edge) describe() string {
	if e.Dummy {
		return fmt.Sprintf("%d: dummy", e.Number)
	}
	return fmt.Sprintf("%d: %s\ncost %.2f %s\n%s\n%s", e.Number, isolate(e.Target), e.Cost, e.Pruned, e.Template, e.Origin)
}

func (l *layout) placeWords() {
	lines := make([][]string, len(l.picture.Words))
	most := 0
	for i, w := range l.picture.Words {
		_, width := l.span(w.From, w.To)
		for _, tag := range w.Tags {
			lines[i] = append(lines[i], wrapTag(tag, (width-10)/tagLetter)...)
		}
		most = max(most, len(lines[i]))
	}
	height := 38 + tagHeight*float64(most)
	for i, w := range l.picture.Words {
		left, width := l.span(w.From, w.To)
		l.Boxes = append(l.Boxes, box{"word", left + 2, l.y, width - 4, height})
		l.write("word", left+width/2, l.y+22, shorten(w.Text, width/wordLetter*1.2))
		for n, line := range lines[i] {
			l.write("tag", left+width/2, l.y+40+tagHeight*float64(n), line)
		}
	}
	l.y += height
}

// wrapTag breaks a tag into lines. It leaves out a feature that may have three values, which says nothing.
func wrapTag(tag string, room float64) []string {
	class, list, _ := strings.Cut(strings.TrimSuffix(tag, "]"), "[")
	features := slices.DeleteFunc(strings.Split(list, ","), func(f string) bool { return f == "" || strings.Count(f, "|") > 1 })
	parts := []string{class}
	if len(features) > 0 {
		parts = append(parts, strings.SplitAfter("["+strings.Join(features, ",")+"]", ",")...)
	}
	return wrap(parts, room)
}

// wrap fills a few lines with the parts of a text, and cuts off what does not fit.
func wrap(parts []string, room float64) []string {
	const most = 4
	var lines []string
	for _, part := range parts {
		if n := len(lines); n == most || n > 0 && letters(lines[n-1]+part) <= room {
			lines[n-1] += part
		} else {
			lines = append(lines, part)
		}
	}
	for i := range lines {
		lines[i] = shorten(strings.TrimSpace(lines[i]), room)
	}
	return lines
}

func (l *layout) placeMatrix(arcs []arc) {
	l.heading("note", tagLetter, "Correspondence matrix: each numbered chunk is filled under the words that it covers.")
	l.y += 8
	others := 0
	arcs = slices.DeleteFunc(arcs, func(a arc) bool {
		if !a.Chosen {
			others++
		}
		return !a.Chosen && others > matrixRows
	})
	slices.SortStableFunc(arcs, func(a, b arc) int { return cmp.Or(a.From-b.From, b.To-a.To) })
	for _, a := range arcs {
		_, covered := l.span(a.From, a.To)
		l.write("number in-cell "+a.class(), l.x(l.offsets[a.From]+min(covered/2, minColumn/4)), l.y+rowHeight-4, fmt.Sprint(a.Number))
		left, width := l.span(0, l.picture.Nodes-1)
		l.Boxes = append(l.Boxes, box{"row", left + 2, l.y + 1, width - 4, rowHeight - 2})
		for _, w := range l.picture.Words {
			if from, to := max(w.From, a.From), min(w.To, a.To); from < to {
				left, width := l.span(from, to)
				l.Boxes = append(l.Boxes, box{"cell " + a.class(), left + 2, l.y + 1, width - 4, rowHeight - 2})
			}
		}
		l.y += rowHeight
	}
}

// letters counts the characters that take room.
func letters(s string) float64 {
	count := 0.0
	for _, r := range s {
		if !unicode.Is(unicode.Mn, r) {
			count++
		}
	}
	return count
}

func shorten(s string, room float64) string {
	if letters(s) <= room {
		return s
	}
	return string([]rune(s)[:int(max(room-1, 0))]) + "…"
}

// isolate gives text the direction of its own language, whatever surrounds it, and drops what XML cannot hold.
func isolate(s string) string {
	s = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\ufffe' || r == '\uffff' {
			return ' '
		}
		return r
	}, s)
	if lexicon.LanguageOf(s) == lexicon.Arabic {
		return "\u202b" + s + "\u202c"
	}
	return s
}
