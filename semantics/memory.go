package semantics

import (
	"runtime"
	"runtime/metrics"
	"sync/atomic"
)

// The store is Go's heap, which a run shares with its host and with other runs. So a run counts all that it
// allocates, which costs next to nothing, and only once that passes its limit does it ask how much of it is live.

// promised is the sum of the memory limits of the runs in progress.
var promised atomic.Int64

// leastOverrun is the least growth of the whole heap for which a run is refused whatever its census says.
const leastOverrun = 1 << 30

// admit counts the run among those in progress, until the function that it returns is called.
func (m *meter) admit() (leave func()) {
	const beyondAnyMemory = 1 << 50 // so that the sum cannot overflow
	share := min(m.limits.Memory, beyondAnyMemory)
	if !m.limits.WholeHeap {
		m.inherited = memoryInUse()
	}
	promised.Add(share)
	return func() { promised.Add(-share) }
}

// hasRoom reports whether the run may take some more bytes, which it has already counted as allocated.
func (m *machine) hasRoom(wanted int64) bool {
	limit := m.limits.Memory
	if m.bytes <= limit || m.bytes < m.nextMeasure {
		return true
	}
	m.nextMeasure = m.bytes + pollBytes
	switch {
	case wanted <= limit-memoryInUse():
		return true
	case m.limits.WholeHeap:
		return heapFits(limit, wanted)
	}
	// A census misses an operand that waits on Go's stack, and the rest of a string that a substring keeps alive.
	// So the heap as a whole must also stay within what all the runs were promised.
	if !heapFits(m.inherited+max(promised.Load(), leastOverrun), wanted) {
		return false
	}
	held := m.census(nearlyAll(limit)-wanted) + wanted
	// A census is a little short of what the allocator takes, so the next comes before the limit itself.
	m.nextMeasure = m.bytes + nearlyAll(limit) - held + limit/32
	return held <= nearlyAll(limit)
}

// heapFits collects the garbage if it has to.
func heapFits(limit, wanted int64) bool {
	if wanted <= limit-memoryInUse() {
		return true
	}
	runtime.GC()
	return wanted <= nearlyAll(limit)-memoryInUse()
}

// nearlyAll is the most that may be live, since a store that stayed fuller would be measured again and again.
func nearlyAll(limit int64) int64 { return limit - limit/8 }

func memoryInUse() int64 {
	samples := []metrics.Sample{
		{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/memory/classes/heap/stacks:bytes"},
	}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() + samples[1].Value.Uint64())
}
