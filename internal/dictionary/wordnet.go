package dictionary

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/qalib-mt/qalib/lexicon"
)

// WordNet is Princeton's WordNet 3. It is safe to share. A nil WordNet has no words.
type WordNet struct {
	lemmas     []word // in the order of the files
	senses     map[word][]SynsetID
	synsets    map[SynsetID]*Synset
	exceptions []Form // without features
}

// SynsetID names a synset.
type SynsetID struct {
	Class  lexicon.Class
	Offset uint32
}

// Synset is the words that share a sense.
type Synset struct {
	ID SynsetID
	// Words have their capitals, and spaces in phrases.
	Words []string
	// Hypernyms are the more general senses, or those that this is an instance of.
	Hypernyms []SynsetID
	Instance  bool
	Person    bool
}

var wordNetFiles = []struct {
	name  string
	class lexicon.Class
}{{"noun", lexicon.Noun}, {"verb", lexicon.Verb}, {"adj", lexicon.Adjective}, {"adv", lexicon.Adverb}}

// OpenWordNet reads the database in a folder, or in its subfolder "dict".
func OpenWordNet(dir string) (*WordNet, error) {
	if _, err := os.Stat(filepath.Join(dir, "dict", "data.noun")); err == nil {
		dir = filepath.Join(dir, "dict")
	}
	w := &WordNet{senses: map[word][]SynsetID{}, synsets: map[SynsetID]*Synset{}}
	for _, f := range wordNetFiles {
		for _, file := range []struct {
			name string
			add  func(lexicon.Class, []string) bool
		}{{"data." + f.name, w.addSynset}, {"index." + f.name, w.addLemma}, {f.name + ".exc", w.addException}} {
			path := filepath.Join(dir, file.name)
			data, err := os.ReadFile(path)
			if err != nil {
				return nil, fmt.Errorf("%s is not the folder of WordNet's database: %w", dir, err)
			}
			number := 0
			for line := range strings.Lines(string(data)) {
				number++
				line, _, _ = strings.Cut(line, "|")
				licence := hasPrefix(line, " ")
				if fields := strings.Fields(line); !licence && len(fields) > 0 && !file.add(f.class, fields) {
					return nil, fmt.Errorf("%s:%d: the line is not in WordNet's format, or names a missing synset", path, number)
				}
			}
		}
	}
	if len(w.lemmas) == 0 {
		return nil, fmt.Errorf("%s: no words in WordNet", dir)
	}
	return w, nil
}

func spaced(lemma string) string { return strings.Clone(strings.ReplaceAll(lemma, "_", " ")) }

func synsetID(class lexicon.Class, offset string) (SynsetID, bool) {
	n, err := strconv.ParseUint(offset, 10, 32)
	return SynsetID{class, uint32(n)}, err == nil
}

// addSynset reads: offset, file, type, count, that many pairs of word and number, count, that many pointers.
func (w *WordNet) addSynset(class lexicon.Class, fields []string) bool {
	const wordsAt, pointerSize, personFile = 4, 4, "18"
	if len(fields) < wordsAt {
		return false
	}
	id, ok := synsetID(class, fields[0])
	count, err := strconv.ParseUint(fields[wordsAt-1], 16, 8)
	end := wordsAt + 2*int(count)
	if !ok || err != nil || end >= len(fields) {
		return false
	}
	s := &Synset{ID: id, Person: fields[1] == personFile}
	for i := wordsAt; i < end; i += 2 {
		lemma, _, _ := strings.Cut(fields[i], "(") // where an adjective may stand
		s.Words = append(s.Words, spaced(lemma))
	}
	for pointers := fields[end+1:]; len(pointers) >= pointerSize; pointers = pointers[pointerSize:] {
		if target, ok := synsetID(class, pointers[1]); ok && hasPrefix(pointers[0], "@") {
			s.Hypernyms, s.Instance = append(s.Hypernyms, target), s.Instance || pointers[0] == "@i"
		}
	}
	w.synsets[id] = s
	return true
}

// addLemma reads a line that has the lemma first, the number of senses third, and their synsets last.
func (w *WordNet) addLemma(class lexicon.Class, fields []string) bool {
	if len(fields) < 3 {
		return false
	}
	count, err := strconv.Atoi(fields[2])
	if err != nil || count < 1 || count > len(fields) {
		return false
	}
	lemma := word{spaced(fields[0]), class}
	for _, offset := range fields[len(fields)-count:] {
		id, ok := synsetID(class, offset)
		if !ok || w.synsets[id] == nil {
			return false
		}
		w.senses[lemma] = append(w.senses[lemma], id)
	}
	w.lemmas = append(w.lemmas, lemma)
	return true
}

func (w *WordNet) addException(class lexicon.Class, fields []string) bool {
	for _, lemma := range fields[1:] {
		w.exceptions = append(w.exceptions, Form{Lemma: spaced(lemma), Class: class, Text: spaced(fields[0])})
	}
	return len(fields) > 1
}

// Senses returns the synsets of a lemma, in any capitals, the commonest first. The caller must not change them.
func (w *WordNet) Senses(lemma string, class lexicon.Class) []SynsetID {
	if w == nil {
		return nil
	}
	return w.senses[word{strings.ToLower(lemma), class}]
}

// Synset returns a synset, or nil. The caller must not change it.
func (w *WordNet) Synset(id SynsetID) *Synset {
	if w == nil {
		return nil
	}
	return w.synsets[id]
}

// Has reports whether a lemma has a sense in a class.
func (w *WordNet) Has(lemma string, class lexicon.Class) bool { return w.senseCount(lemma, class) > 0 }

// Synonyms returns the other words that share a sense with a lemma, those of its commonest sense first.
func (w *WordNet) Synonyms(lemma string, class lexicon.Class) (synonyms []string) {
	for _, id := range w.Senses(lemma, class) {
		for _, synonym := range w.synsets[id].Words {
			if !strings.EqualFold(synonym, lemma) && !slices.Contains(synonyms, synonym) {
				synonyms = append(synonyms, synonym)
			}
		}
	}
	return synonyms
}

func (w *WordNet) senseCount(lemma string, class lexicon.Class) int {
	return len(w.Senses(lemma, class))
}

func (w *WordNet) hasAny(lemma string) bool {
	return w.Has(lemma, lexicon.Noun) || w.Has(lemma, lexicon.Verb) || w.Has(lemma, lexicon.Adjective) || w.Has(lemma, lexicon.Adverb)
}

func (w *WordNet) isPerson(noun string) bool {
	senses := w.Senses(noun, lexicon.Noun)
	return senses != nil && w.synsets[senses[0]].Person && !w.synsets[senses[0]].Instance
}

// spelling returns a lemma as a synset writes it.
func (s *Synset) spelling(lemma string) string {
	if i := slices.IndexFunc(s.Words, func(word string) bool { return strings.EqualFold(word, lemma) }); i >= 0 {
		return s.Words[i]
	}
	return lemma
}

// properName returns a lemma with its capitals if all its senses are single people, places or things.
func (w *WordNet) properName(lemma string) string {
	senses := w.Senses(lemma, lexicon.Noun)
	if senses == nil || w.Has(lemma, lexicon.Adjective) || w.Has(lemma, lexicon.Verb) ||
		slices.ContainsFunc(senses, func(id SynsetID) bool { return !w.synsets[id].Instance }) {
		return ""
	}
	return w.synsets[senses[0]].spelling(lemma)
}
