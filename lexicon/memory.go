package lexicon

import "sync"

// memory is what a tagger has worked out about words. It is safe for concurrent use.
type memory struct {
	// listed and derived find the lexicon's own words, and those that its rules derive.
	listed, derived *index

	mu    sync.RWMutex
	words map[string]*wordReadings
}

// maxWords bounds a tagger's memory. The indexes grow with the words, and go with them.
const maxWords = 12_000

func newMemory(l *Lexicon, from Language) *memory {
	return &memory{listed: newIndex(l, from, listedWords), derived: newIndex(l, from, derivedWords), words: map[string]*wordReadings{}}
}

func (m *memory) recall(key []byte) *wordReadings {
	m.mu.RLock()
	defer m.mu.RUnlock()
	word := m.words[string(key)]
	if word != nil && !word.recalled.Load() {
		word.recalled.Store(true)
	}
	return word
}

// remember adds a word. If that fills the memory, it returns one to take its place, with the words that were used again.
func (m *memory) remember(key string, word *wordReadings) *memory {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.words[key] = word; len(m.words) != maxWords {
		return nil
	}
	next := newMemory(m.listed.lexicon, m.listed.from)
	for key, word := range m.words {
		if word.recalled.Swap(false) && len(next.words) < maxWords*2/3 {
			next.words[key] = word
		}
	}
	return next
}
