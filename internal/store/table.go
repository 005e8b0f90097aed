package store

import (
	"fmt"
	"iter"
	"maps"
	"math"
	"slices"
)

const tableHeaderSize = 8

// TableBuilder collects the entries of a Table. The zero value is ready, and the order of additions does not show in
// the bytes.
type TableBuilder struct {
	values map[string][]byte
}

// Add sets the value of a key, in place of any earlier one. The value is copied.
func (b *TableBuilder) Add(key string, value []byte) {
	if b.values == nil {
		b.values = map[string][]byte{}
	}
	b.values[key] = slices.Clone(value)
}

// Append adds to the end of a key's value.
func (b *TableBuilder) Append(key string, more []byte) {
	if b.values == nil {
		b.values = map[string][]byte{}
	}
	b.values[key] = append(b.values[key], more...)
}

// Bytes returns the table. It fails only if keys and values exceed 4 GB.
func (b *TableBuilder) Bytes() ([]byte, error) {
	keys := slices.Sorted(maps.Keys(b.values))
	size := 0
	for key, value := range b.values {
		size += len(key) + len(value)
	}
	if uint64(size) > math.MaxUint32 {
		return nil, fmt.Errorf("a table of %d bytes is larger than a model can hold", size)
	}
	slotCount := 2*len(keys) + 1
	slotsEnd := tableHeaderSize + 4*slotCount
	start := slotsEnd + 4*(2*len(keys)+1)
	data := make([]byte, start, start+size)
	le.PutUint32(data, uint32(len(keys)))
	le.PutUint32(data[4:], uint32(slotCount))
	slots, ends := data[tableHeaderSize:slotsEnd], data[slotsEnd+4:start]
	for i, key := range keys {
		data = append(data, key...)
		le.PutUint32(ends[8*i:], uint32(len(data)-start))
		data = append(data, b.values[key]...)
		le.PutUint32(ends[8*i+4:], uint32(len(data)-start))
		slot := firstSlot(key, slotCount)
		for le.Uint32(slots[4*slot:]) != 0 {
			slot = (slot + 1) % slotCount
		}
		le.PutUint32(slots[4*slot:], uint32(i+1))
	}
	return data, nil
}

// Table maps strings to bytes, and copies neither. The zero value is empty. On corrupt bytes its answers may be
// wrong, but it does not panic.
type Table struct {
	slots, offsets, text []byte
}

// OpenTable reads a table in constant time. The table points into data, which must not change.
func OpenTable(data []byte) (*Table, error) {
	if len(data) >= tableHeaderSize {
		slotsEnd := tableHeaderSize + 4*uint64(le.Uint32(data[4:]))
		start := slotsEnd + 4*(2*uint64(le.Uint32(data))+1)
		if start <= uint64(len(data)) && start+uint64(le.Uint32(data[start-4:])) == uint64(len(data)) {
			return &Table{slots: data[tableHeaderSize:slotsEnd], offsets: data[slotsEnd:start], text: data[start:]}, nil
		}
	}
	return nil, fmt.Errorf("%w: the sizes in a table do not add up", ErrDamaged)
}

// Len returns the number of entries.
func (t *Table) Len() int { return len(t.offsets) / 8 }

// Get returns the value of a key, or nil if there is none. An empty value is not nil.
func (t *Table) Get(key string) []byte {
	_, value := find(t, key)
	return value
}

// GetBytes is Get for a key in bytes.
func (t *Table) GetBytes(key []byte) []byte {
	_, value := find(t, key)
	return value
}

// Find is GetBytes that returns the table's own copy of the key too.
func (t *Table) Find(key []byte) (found, value []byte) { return find(t, key) }

// At returns the entry at an index in the order of the keys, or nil and nil if there is none.
func (t *Table) At(i int) (key, value []byte) {
	if i < 0 || i >= t.Len() {
		return nil, nil
	}
	offsets := t.offsets[8*i:]
	start, middle, end := le.Uint32(offsets), le.Uint32(offsets[4:]), le.Uint32(offsets[8:])
	if start > middle || middle > end || uint64(end) > uint64(len(t.text)) {
		return nil, nil
	}
	return t.text[start:middle:middle], t.text[middle:end:end]
}

// All yields the keys, in byte order, with their values.
func (t *Table) All() iter.Seq2[[]byte, []byte] {
	return func(yield func(key, value []byte) bool) {
		for i := range t.Len() {
			if !yield(t.At(i)) {
				return
			}
		}
	}
}

func find[K string | []byte](t *Table, key K) (found, value []byte) {
	slotCount := len(t.slots) / 4
	slot := firstSlot(key, slotCount)
	for range slotCount {
		entry := le.Uint32(t.slots[4*slot:])
		if entry == 0 {
			break
		}
		if found, value := t.At(int(entry - 1)); string(found) == string(key) {
			return found, value
		}
		if slot++; slot == slotCount {
			slot = 0
		}
	}
	return nil, nil
}

// firstSlot scales a key's FNV-1a hash to the number of slots. One more product spreads the last byte to the high bits.
func firstSlot[K string | []byte](key K, slotCount int) int {
	hash := uint64(0xcbf29ce484222325)
	for i := range len(key) {
		hash = (hash ^ uint64(key[i])) * 0x100000001b3
	}
	return int(hash * 0x9e3779b97f4a7c15 >> 32 * uint64(slotCount) >> 32)
}
