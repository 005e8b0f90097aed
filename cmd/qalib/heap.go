package main

import (
	"math"
	"os"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

// Most of the heap is what has been learnt about words, which every collection scans again and none frees. So a small
// heap is collected only when it reaches smallHeap, and a larger one when it has grown by growth percent.
const (
	smallHeap = 100 << 20
	growth    = 50
)

// tuneHeap sets the pace of the garbage collector, unless the user has.
func tuneHeap() {
	if os.Getenv("GOGC")+os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(-1)
	askForHugePages(smallHeap * 4 / 5)
	debug.SetMemoryLimit(smallHeap)
	go func() {
		awaitLiveHeap(smallHeap * 2 / 5)
		debug.SetGCPercent(growth)
		debug.SetMemoryLimit(math.MaxInt64)
	}()
}

// awaitLiveHeap returns once a collection has found so many bytes in use.
func awaitLiveHeap(size uint64) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	for range time.Tick(50 * time.Millisecond) {
		if metrics.Read(live); live[0].Value.Uint64() >= size {
			return
		}
	}
}
