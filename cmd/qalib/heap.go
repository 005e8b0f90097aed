package main

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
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
	watchHeap(0)
}

// watchHeap runs after each collection, until the heap is no longer small.
func watchHeap(int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	if metrics.Read(live); live[0].Value.Uint64() < smallHeap*2/5 {
		runtime.AddCleanup(new([64]byte), watchHeap, 0)
		return
	}
	debug.SetGCPercent(growth)
	debug.SetMemoryLimit(math.MaxInt64)
}
