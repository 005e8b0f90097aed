package chunks

// blocks hands out pieces of memory that stay where they are until reset makes all of it free again.
type blocks[T any] struct {
	all  [][]T
	next int // the first block that is not in use
	free []T
}

const blockSize = 1024

func (b *blocks[T]) take(n int) []T {
	if n > blockSize {
		return make([]T, n)
	}
	if len(b.free) < n {
		if b.next == len(b.all) {
			b.all = append(b.all, make([]T, blockSize))
		}
		b.free, b.next = b.all[b.next], b.next+1
	}
	piece := b.free[:n:n]
	b.free = b.free[n:]
	return piece
}

func (b *blocks[T]) one() *T { return &b.take(1)[0] }

func (b *blocks[T]) reset() { b.next, b.free = 0, nil }

// arena holds the chunks of one sentence.
type arena struct {
	chunks blocks[Chunk]
	parts  blocks[*Chunk]
	words  blocks[headWord]
	// found holds the edges of the graph.
	found []*Chunk
}

func (a *arena) reset() {
	a.chunks.reset()
	a.parts.reset()
	a.words.reset()
	a.found = a.found[:0]
}
