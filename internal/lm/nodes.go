package lm

import (
	"encoding/binary"
	"math"
)

// A model is a header (order, unigrams, slots), a node for each unigram, a hash table of nodes for the longer n-grams,
// and the vocabulary. A State is the index of a node; node 0, the unknown word, is never a context.
const headerSize = 12

// The fields of a node.
const (
	checkAt   = 0  // part of the hash of the context and the last word; 0 in a free slot
	suffixAt  = 4  // the state for the n-gram without its first word
	costAt    = 8  // of the last word after the others
	backoffAt = 10 // the cost of leaving this context for its suffix, or noContext
	nodeSize  = 12
)

const (
	stepsPerNat = 1024           // the precision of stored costs
	noContext   = math.MaxUint16 // nothing continues the n-gram
)

var le = binary.LittleEndian

type nodes struct {
	data            []byte
	unigrams, slots uint32
}

func (n *nodes) has(s State) bool { return uint32(s) < n.unigrams+n.slots }

func (n *nodes) at(node uint32) *[nodeSize]byte {
	return (*[nodeSize]byte)(n.data[int(node)*nodeSize:])
}

// after returns the state that follows an n-gram.
func (n *nodes) after(node uint32) State {
	if fields := n.at(node); le.Uint16(fields[backoffAt:]) == noContext {
		return State(le.Uint32(fields[suffixAt:]))
	}
	return State(node)
}

// hash returns where the search for an n-gram starts, and the check that tells it from its neighbours there. Two
// n-grams have the same check once in four billion times.
func (n *nodes) hash(context State, word ID) (node, check uint32) {
	h := uint64(context)<<32 | uint64(word)
	h = (h ^ h>>30) * 0xbf58476d1ce4e5b9
	h = (h ^ h>>27) * 0x94d049bb133111eb
	h ^= h >> 31
	return n.unigrams + uint32(h>>32*uint64(n.slots)>>32), max(uint32(h), 1)
}

func (n *nodes) following(node uint32) uint32 {
	if node+1 == n.unigrams+n.slots {
		return n.unigrams
	}
	return node + 1
}

func (n *nodes) find(context State, word ID) (node uint32, found bool) {
	node, check := n.hash(context, word)
	for range n.slots {
		if seen := le.Uint32(n.at(node)[checkAt:]); seen == check || seen == 0 {
			return node, seen != 0
		}
		node = n.following(node)
	}
	return 0, false
}

// insert takes a free slot for an n-gram.
func (n *nodes) insert(context State, word ID) uint32 {
	node, check := n.hash(context, word)
	for le.Uint32(n.at(node)[checkAt:]) != 0 {
		node = n.following(node)
	}
	le.PutUint32(n.at(node)[checkAt:], check)
	return node
}

func (n *nodes) set(node uint32, suffix State, probability float64) {
	fields := n.at(node)
	le.PutUint32(fields[suffixAt:], uint32(suffix))
	le.PutUint16(fields[costAt:], quantize(probability))
	le.PutUint16(fields[backoffAt:], noContext)
}

func (n *nodes) setBackoff(node uint32, weight float64) {
	le.PutUint16(n.at(node)[backoffAt:], quantize(weight))
}

func quantize(probability float64) uint16 {
	return uint16(min(max(math.Round(-math.Log(probability)*stepsPerNat), 0), noContext-1))
}
