package corpus

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/qalib-mt/qalib/internal/text"
)

// A language in a path, perhaps with its region: news.en, ar_EG.txt, english/news.txt.
var languageInName = regexp.MustCompile(`(?:^|[^A-Za-z])(?i:english|arabic|eng|ara|arb|en|ar)(?:[-_](?:[A-Z]{2}|Latn|Arab))?(?:$|[^A-Za-z])`)

// nameWithoutLanguage returns a path without the last language that it names, and whether that is within the folder.
func nameWithoutLanguage(path, folder string) (name string, named bool) {
	name = strings.TrimSuffix(path, ".gz")
	for i := len(name) - 1; i >= 0; i-- {
		wordStart := i == 0 || strings.ContainsRune(`./\_- `, rune(name[i-1]))
		if at := languageInName.FindStringIndex(name[i:]); wordStart && at != nil && at[0] == 0 {
			return name[:i] + "*" + name[i+at[1]:], i >= len(filepath.Clean(folder)) || filepath.Clean(folder) == "."
		}
	}
	return name, false
}

// match gives each line-aligned file its partner in the other language: one with the same name apart from the
// language, or else the path that was given next to it.
func match(sources []*source) error {
	join := func(a, b *source) bool {
		ok := a.format == Lines && b.format == Lines && a.partner == nil && b.partner == nil && a.language != b.language
		if ok {
			a.partner, b.partner, b.follows = b, a, true
		}
		return ok
	}
	waiting := map[string][]*source{}
	for _, f := range sources {
		name, _ := nameWithoutLanguage(f.path, f.given)
		if !slices.ContainsFunc(waiting[name], func(earlier *source) bool { return join(earlier, f) }) {
			waiting[name] = append(waiting[name], f)
		}
	}
	for i, f := range sources {
		if i+1 < len(sources) && !f.inFolder() && !sources[i+1].inFolder() {
			join(f, sources[i+1])
		}
		if f.format != Lines || f.partner != nil {
			continue
		}
		if !f.inFolder() {
			return fmt.Errorf("%s: %w: it is not TMX, XLIFF, PO, MO or a table of both languages; "+
				"if it has one language, give the file with its translation next to it", f.path, ErrNoPairs)
		}
		f.ignored = "no file in the other language has a matching name"
	}
	return nil
}

func (f *source) readLines(in io.Reader, s *sink) error {
	partner, err := f.partner.open()
	if err != nil {
		return err
	}
	defer partner.close()
	en, ar := text.NewLines(in), text.NewLines(f.decoder.NewReader(f.partner.path, partner))
	if f.language == arabic {
		en, ar = ar, en
	}
	for {
		english, arabic := en.Next(), ar.Next()
		if english == "" || arabic == "" {
			englishLines, arabicLines := lastLine(en, english), lastLine(ar, arabic)
			if err := cmp.Or(en.Err(), ar.Err()); err != nil || englishLines == arabicLines {
				return err
			}
			return fmt.Errorf("the English has %d lines and the Arabic %d, so they are not aligned", englishLines, arabicLines)
		}
		if strings.TrimSpace(english) == "" && strings.TrimSpace(arabic) == "" {
			continue
		}
		if err := s.add(en.Number(), english, arabic); err != nil {
			return err
		}
	}
}

// lastLine reads on from a line that has just been read, and counts the lines without the blank ones that follow.
func lastLine(lines *text.Lines, line string) int {
	last := lines.Number()
	if line != "" {
		last--
	}
	for ; line != ""; line = lines.Next() {
		if strings.TrimSpace(line) != "" {
			last = lines.Number()
		}
	}
	return last
}
