package main

import (
	"runtime"
	"syscall"
)

// askForHugePages asks for huge pages in the next bytes of the heap, which Go leaves to the system's default. Faults
// and misses on small pages take a fifth of a short job's time on a virtual machine.
func askForHugePages(size int) {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE)
	runtime.GC() // the block was never touched, and is free again
}
