package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"

	"github.com/sem-lang/sem"
)

const (
	// usualGrowth is the percentage by which the heap may grow between collections.
	usualGrowth = 200
	// smallHeap is the size below which the heap of a single run is not worth collecting.
	smallHeap = 32 << 20
	// littleLive is the most live bytes that are not worth sharing among processors to mark.
	littleLive = 8 << 20
	// goLeastHeap is the size below which Go does not collect, at a growth of 100 per cent. It scales with the growth.
	goLeastHeap = 4 << 20
)

// userTunesCollector reports whether the environment says how to collect, which then holds.
func userTunesCollector() bool { return os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" }

// tuneCollector trades memory for speed, since programs make much garbage, but keeps the heap near the memory limit.
func tuneCollector(memoryLimit int64) {
	if !userTunesCollector() {
		debug.SetGCPercent(usualGrowth)
		debug.SetMemoryLimit(max(memoryLimit, sem.DefaultMemory) / 8 * 9)
	}
}

// tuneCollectorForOneRun is for a command that runs one program. While little is live, collections would be many and
// short. So the heap may grow to smallHeap, and one processor collects it: sharing the work can double the CPU time.
func tuneCollectorForOneRun() {
	if !userTunesCollector() {
		debug.SetGCPercent(growthFor(0))
		afterEachCollection(func(live uint64) (again bool) {
			growth := growthFor(live)
			debug.SetGCPercent(growth)
			return growth > usualGrowth
		})
	}
	if os.Getenv("GOMAXPROCS") == "" {
		afterEachCollection(func(live uint64) (again bool) {
			// Strings and integers cost nothing to mark, and many that were made during the collection count as live.
			if min(live, bytesOf("/gc/scan/heap:bytes")) > littleLive {
				runtime.SetDefaultGOMAXPROCS()
				return false
			}
			runtime.GOMAXPROCS(1)
			return true
		})
	}
}

// growthFor returns the percentage that lets a heap with so many live bytes grow to about smallHeap, or further.
func growthFor(live uint64) int {
	return max(usualGrowth, int(100*smallHeap/max(live, goLeastHeap)))
}

// afterEachCollection tells a function how many bytes are live, until it returns false.
// It learns of a collection by waiting for an object that nothing uses to be freed.
func afterEachCollection(do func(live uint64) (again bool)) {
	runtime.AddCleanup(new(*byte), func(struct{}) {
		if do(bytesOf("/gc/heap/live:bytes")) {
			afterEachCollection(do)
		}
	}, struct{}{})
}

func bytesOf(metric string) uint64 {
	samples := []metrics.Sample{{Name: metric}}
	metrics.Read(samples)
	return samples[0].Value.Uint64()
}
