package table

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/qalib-mt/qalib/lexicon"
)

// role is what a header says of its column.
type role int

const (
	unnamed role = iota
	english
	arabic
	source
	target
	foreign // another language
	aside   // keys, notes and the like
)

var headerWords = [...]string{
	english: "en eng english إنجليزي انجليزي الإنجليزي الإنجليزية الانجليزية إنكليزي الإنكليزية الانكليزية",
	arabic:  "ar ara arb arabic عربي العربي عربية العربية",
	source:  "source src term original msgid sourcestring sourcetext المصدر المصطلح الأصل",
	target:  "target tgt trg translation msgstr targetstring targettext الهدف الترجمة",
	foreign: "fr french de german es spanish it italian fa persian farsi ur urdu",
	aside:   "id key note notes comment comments context definition example location lang language locale sourcelang targetlang",
}

func roleOf(header string) role {
	words := strings.FieldsFunc(strings.ToLower(header), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) > 3 {
		return unnamed
	}
	for _, r := range []role{aside, english, arabic, foreign, source, target} {
		for name := range strings.FieldsSeq(headerWords[r]) {
			if slices.Contains(words, name) && (r != foreign || name == words[0]) {
				return r
			}
		}
	}
	return unnamed
}

// namesColumns reports whether a row names both sides of a pair. A row that merely mentions a language, as in "I
// speak English", has the same role twice or just one.
func namesColumns(cells []string) bool {
	var seen [aside + 1]bool
	for _, cell := range cells {
		seen[roleOf(cell)] = true
	}
	return seen[arabic] && (seen[english] || seen[source] || seen[foreign]) ||
		seen[target] && (seen[english] || seen[source] || seen[arabic])
}

func isArabic(cell string) bool { return lexicon.LanguageOf(cell) == lexicon.Arabic }

func isLatin(cell string) bool { return has(cell, unicode.Latin) && !isArabic(cell) }

func mixed(cell string) bool { return has(cell, unicode.Latin) && has(cell, unicode.Arabic) }

func has(cell string, script *unicode.RangeTable) bool {
	return strings.ContainsFunc(cell, func(r rune) bool { return unicode.Is(script, r) })
}

func bilingual(cells []string) bool {
	return slices.ContainsFunc(cells, isArabic) && slices.ContainsFunc(cells, isLatin)
}

// findHeader returns the header, if there is one, and the index of the first record of data.
func findHeader(records []record) (header []string, first int) {
	const highest = 10 // how far down a header is looked for
	pairs := 0
	for i, r := range records[:min(len(records), highest)] {
		if namesColumns(r.cells) {
			return r.cells, i + 1
		}
		if bilingual(r.cells) {
			if pairs++; pairs > 1 { // the first may be a title in both languages
				break
			}
		}
	}
	first = slices.IndexFunc(records, func(r record) bool { return r.filled() > 1 })
	if first < 0 {
		return nil, 0
	}
	// A header in words of the user's own is all in one script. Equal cells are an untranslated pair.
	cells := records[first].cells
	distinct := len(slices.Compact(slices.Sorted(slices.Values(cells)))) > 1
	if distinct && !bilingual(cells) && (slices.ContainsFunc(cells, isLatin) || slices.ContainsFunc(cells, isArabic)) &&
		first+1 < len(records) && bilingual(records[first+1].cells) {
		return cells, first + 1
	}
	return nil, first
}

// usualWidth returns the number of columns: that of the header if a row agrees with it, and else the commonest.
func usualWidth(header []string, records []record) int {
	counts, width := map[int]int{}, 2
	for _, r := range records {
		if n := len(r.cells); n > 1 {
			if counts[n]++; counts[n] > counts[width] {
				width = n
			}
		}
	}
	if counts[len(header)] > 0 {
		return len(header)
	}
	return max(width, len(header))
}

// findColumns returns the English and the Arabic column, or -1 for one that is missing.
func findColumns(header []string, records []record, width int) (en, ar int) {
	ar = bestColumn(header, records, width, arabic, -1, func(cell string, _ []string) float64 {
		if isArabic(cell) {
			return 1
		}
		return 0
	})
	en = bestColumn(header, records, width, english, ar, func(cell string, row []string) float64 {
		if !isLatin(cell) {
			return 0
		}
		// A translation is about as long as its source, unlike a note, and does not look like a key.
		a, b := float64(utf8.RuneCountInString(cell)), float64(utf8.RuneCountInString(cellAt(row, ar)))
		likeness := 0.5 + min(a, b)/max(a, b)
		if !strings.Contains(cell, " ") && strings.ContainsAny(strings.TrimRight(cell, "."), "0123456789_./:") {
			return likeness / 4
		}
		return likeness
	})
	return en, ar
}

// bestColumn returns the column whose distinct cells fit a language best. A header decides among the columns whose
// script fits, and alone where none does.
func bestColumn(header []string, records []record, width int, language role, taken int,
	fit func(cell string, row []string) float64) int {
	best, most := -1, 0.0
	for column := range min(width, maxColumns) {
		points, seen := 0.0, map[string]bool{}
		for _, r := range records {
			if cell := cellAt(r.cells, column); !seen[cell] {
				points, seen[cell] = points+fit(cell, r.cells), true
			}
		}
		switch roleOf(cellAt(header, column)) {
		case language:
			points = 16*points + 0.001
		case source, target:
			points *= 4
		case aside:
			points /= 16
		case foreign:
			points = 0
		}
		if column != taken && points > most {
			best, most = column, points
		}
	}
	return best
}

func cellAt(cells []string, column int) string {
	if column < 0 || column >= len(cells) {
		return ""
	}
	return cells[column]
}
