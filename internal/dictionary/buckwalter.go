package dictionary

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/qalib-mt/qalib/lexicon"
)

// lemma is a group of lines in dictStems.
type lemma struct {
	text      string
	imperfect string // the vowels that a form I verb may have
	stems     []stem
}

// stem is a line of dictStems.
type stem struct {
	text     string // with vowels
	category string // names the affixes that it takes
	gloss    string
	tag      string // the part of speech, where the category does not imply it
}

var (
	lemmaLine = regexp.MustCompile(`^;; +([^\s_-]+)(?:-([aiu]+))?`)
	posNote   = regexp.MustCompile(`<pos>.*?/([A-Z_]+).*`)
)

// Buckwalter reads the stems of the Buckwalter Arabic Morphological Analyzer 1.0 from its folder. WordNet, which may
// be nil, helps to tell nouns from adjectives.
func Buckwalter(dir string, w *WordNet) ([]Row, error) {
	lemmas, err := readStems(dir)
	if err != nil {
		return nil, err
	}
	var candidates []candidate
	for _, l := range lemmas {
		if slices.ContainsFunc(l.stems, func(s stem) bool { return hasPrefix(s.category, "PV") }) {
			candidates = append(candidates, l.verb(w)...)
		} else {
			candidates = append(candidates, l.nominal(w)...)
		}
	}
	if len(candidates) == 0 {
		return nil, fmt.Errorf("%s: no usable entries", filepath.Join(dir, stemsFile))
	}
	return ranked(candidates), nil
}

const stemsFile = "dictStems"

func readStems(dir string) ([]lemma, error) {
	path := filepath.Join(dir, stemsFile)
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("%s is not the folder of Buckwalter's analyzer: %w", dir, err)
	}
	if !utf8.Valid(data) {
		if data, err = charmap.ISO8859_1.NewDecoder().Bytes(data); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	lemmas, err := parseStems(strings.TrimPrefix(string(data), "\ufeff"))
	if err != nil {
		return nil, fmt.Errorf("%s:%w", path, err)
	}
	return lemmas, nil
}

func parseStems(content string) ([]lemma, error) {
	var lemmas []lemma
	number := 0
	for line := range strings.Lines(content) {
		if number++; hasPrefix(line, ";") || strings.TrimSpace(line) == "" {
			if m := lemmaLine.FindStringSubmatch(line); m != nil {
				lemmas = append(lemmas, lemma{text: m[1], imperfect: m[2]})
			}
			continue
		}
		cells := strings.SplitN(line, "\t", 4)
		if len(cells) < 4 || lemmas == nil {
			return nil, fmt.Errorf("%d: expected, under a lemma and with tabs between: stem, vowelled stem, category, gloss", number)
		}
		s := stem{text: cells[1], category: strings.TrimSuffix(cells[2], "_L")}
		s.gloss, _, _ = strings.Cut(cells[3], "<pos>")
		if m := posNote.FindStringSubmatch(cells[3]); m != nil {
			s.tag = m[1]
		}
		s.gloss = strings.TrimSpace(s.gloss)
		last := &lemmas[len(lemmas)-1]
		last.stems = append(last.stems, s)
	}
	return lemmas, nil
}

// glosses returns the senses that can stand in a translation. Of alternatives such as "take up/on" the first stays.
func (s stem) glosses() (senses []string) {
	for gloss := range strings.SplitSeq(withoutRemarks(s.gloss), ";") {
		words := strings.Fields(gloss)
		for i := range words {
			words[i], _, _ = strings.Cut(words[i], "/")
		}
		if gloss = joinWords(words...); englishWords.MatchString(gloss) {
			senses = append(senses, gloss)
		}
	}
	return senses
}

// entry makes the candidate for the gloss at a place in a lemma's list.
func (l lemma) entry(english string, place int, class lexicon.Class, arabic, grammar string, w *WordNet) []candidate {
	arabic, ok := toArabic(arabic)
	if !ok || utf8.RuneCountInString(lexicon.Key(arabic)) < 2 {
		return nil
	}
	// Words in common use have more forms listed, such as a plural or a passive.
	doubt := float64(place) + 1/float64(1+len(l.stems))
	if strings.Contains(english, " ") {
		doubt += 0.5
	}
	return []candidate{{
		Row:   Row{English: english, Class: class, Arabic: arabic, Grammar: grammar},
		doubt: [2]float64{doubt + sourceDoubt(english, class, w), doubt},
	}}
}

func (l lemma) verb(w *WordNet) (candidates []candidate) {
	i := slices.IndexFunc(l.stems, func(s stem) bool {
		return hasPrefix(s.category, "PV") && !strings.Contains(s.category, "Pass")
	})
	if i < 0 {
		return nil
	}
	past, imperfect, intransitive := l.text, "", ""
	if !hasSuffix(past, "A", "Y", "a") {
		past += "a"
	}
	if l.imperfect != "" {
		imperfect = "impf=" + l.imperfect[:1]
	}
	if strings.Contains(l.stems[i].category, "intr") {
		intransitive = "intr"
	}
	for place, gloss := range l.stems[i].glosses() {
		gloss = strings.TrimPrefix(gloss, "to ")
		head, _, _ := strings.Cut(gloss, " ")
		if !capitalised(gloss) && (w == nil || w.Has(head, lexicon.Verb)) {
			candidates = append(candidates, l.entry(gloss, place, lexicon.Verb, past, joinWords(imperfect, intransitive), w)...)
		}
	}
	return candidates
}
