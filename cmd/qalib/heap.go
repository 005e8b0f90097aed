package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Most of the heap is what has been learnt about words, which every collection scans again and none frees. So the heap
// may reach smallHeap before one starts, and beyond that grows by leastGrowth percent between them.
const (
	smallHeap   = 96 << 20
	leastGrowth = 50
	// minimumHeap is the least that Go takes the live heap to be.
	minimumHeap = 4 << 20
)

// tuneHeap sets the pace of the garbage collector, unless the user has.
func tuneHeap() {
	if os.Getenv("GOGC") == "" {
		askForHugePages(smallHeap)
		setPace(0)
	}
}

// setPace sets the growth for the next collection, and is called again after it.
func setPace(int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	debug.SetGCPercent(max(int(100*smallHeap/max(live[0].Value.Uint64(), minimumHeap))-100, leastGrowth))
	runtime.AddCleanup(new([64]byte), setPace, 0)
}
