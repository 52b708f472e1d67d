package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	"github.com/sem-lang/sem"
)

// tuneCollector trades memory for speed, since programs make much garbage, but keeps the heap near the memory limit.
func tuneCollector(memoryLimit int64) {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(200)
		debug.SetMemoryLimit(max(memoryLimit, sem.DefaultMemory) / 8 * 9)
	}
}

// collectOnOneProcessor is for a command that runs one program. While the heap is small, collections
// are many and short, and sharing them among processors can double the CPU time of the whole run.
func collectOnOneProcessor() {
	const smallHeap = 32 << 20
	if os.Getenv("GOMAXPROCS") != "" {
		return
	}
	afterNextCollection(func() {
		runtime.GOMAXPROCS(1)
		onceHeapExceeds(smallHeap, runtime.SetDefaultGOMAXPROCS)
	})
}

func onceHeapExceeds(bytes uint64, do func()) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	if metrics.Read(live); live[0].Value.Uint64() > bytes {
		do()
		return
	}
	afterNextCollection(func() { onceHeapExceeds(bytes, do) })
}

// afterNextCollection waits for the collector to free an object that nothing uses.
func afterNextCollection(do func()) {
	runtime.AddCleanup(new(*byte), func(struct{}) { do() }, struct{}{})
}
