package semantics

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"runtime"
	"time"

	"github.com/sem-lang/sem/syntax/source"
)

// Limits bound a run. A zero field means the default.
type Limits struct {
	Steps   int64         // calls and turns of loops; no limit by default
	Depth   int           // calls in progress
	Memory  int64         // bytes
	Timeout time.Duration // no limit by default

	// WholeHeap makes Memory bound the process's heap, and not only what the run holds.
	// That is quicker to measure and misses nothing, and suits a process that does nothing else.
	WholeHeap bool
}

// The default limits.
const (
	DefaultDepth  = 1_000_000
	DefaultMemory = 2 << 30
)

const (
	// pollSteps and pollBytes say how much may happen between two looks at the clock and the heap.
	pollSteps = 256
	pollBytes = 1 << 20
	// yieldBytes is how much a run allocates between two offers of its processor.
	yieldBytes = 1 << 18
	// An integer may take this fraction of the memory limit. Beyond it, one multiplication would take minutes.
	integerShare = 1024
	// An integer that gains a bit at a time would take an hour to reach that size. So the integers that
	// are each longer than any before may take, in all, this multiple of the memory limit.
	growthMultiple = 16
)

// A meter keeps a run within its limits.
type meter struct {
	fuel        int64 // steps until the next poll
	unfuelled   int64 // steps that the limit allows after those
	bytes       int64 // all that the run has allocated
	nextMeasure int64 // what bytes must be before the store is measured again
	inherited   int64 // the size of the heap when the run began
	frames      int
	yielded     int64 // bytes that no longer count towards an offer of the processor
	longest     int64 // the most bits in any integer so far
	grown       int64 // bytes, of all the integers that were the longest in their time
	limits      Limits
	ctx         context.Context
}

func newMeter(ctx context.Context, limits Limits) meter {
	limits.Depth, limits.Memory = cmp.Or(limits.Depth, DefaultDepth), cmp.Or(limits.Memory, DefaultMemory)
	return meter{unfuelled: cmp.Or(limits.Steps, math.MaxInt64), limits: limits, ctx: ctx}
}

// allocated counts a small allocation, which the next poll will see.
func (m *meter) allocated(bytes int) { m.bytes += int64(bytes) }

// These checks report whether the run may go on. If not, they have recorded why, and the rule completes as halted.

// step counts a turn of a loop.
func (f *frame) step(at *site) bool {
	f.m.fuel--
	return f.m.fuel >= 0 || f.refuel(at)
}

// refuel pays for the step that found the fuel gone, and for some more.
// Inlined, it would make step too large to be inlined itself.
//
//go:noinline
func (f *frame) refuel(at *site) bool {
	m := f.m
	if m.unfuelled == 0 {
		return f.exceed(at, fmt.Sprintf("the run reached the limit of %d steps (--max-steps)", m.limits.Steps))
	}
	grant := min(m.unfuelled, pollSteps)
	m.fuel, m.unfuelled = grant-1, m.unfuelled-grant
	return f.poll(at, 0)
}

// letCollectorRun shortens a collection that shares the run's processor. Every store is slower until it ends.
// All that the run allocates meanwhile also counts as live, which would make the next collection late.
func (m *meter) letCollectorRun() {
	if m.bytes-m.yielded >= yieldBytes {
		m.yielded = m.bytes
		runtime.Gosched()
	}
}

// deepen adds a frame.
func (f *frame) deepen(at *site) bool {
	if f.depth >= f.m.limits.Depth {
		const message = "the calls reached the depth limit of %d (--max-depth); is there a recursion that never ends?"
		return f.exceed(at, fmt.Sprintf(message, f.m.limits.Depth))
	}
	f.callee = &frame{m: f.m, tracer: f.tracer, caller: f, depth: f.depth + 1}
	f.m.frames++
	f.m.allocated(thingSize)
	return true
}

// reserve comes before an allocation whose size the program controls.
func (f *frame) reserve(at *site, bytes int64) bool {
	f.m.bytes += bytes
	return bytes < pollBytes/pollSteps || f.poll(at, bytes)
}

// reserveInteger comes before making an integer of so many bits.
func (f *frame) reserveInteger(at *site, bits int64) bool {
	if most := f.m.limits.Memory / integerShare; bits/8 > most {
		const message = "an integer would pass the limit of %s, which is 1/%d of the memory limit (--max-memory)"
		return f.exceed(at, fmt.Sprintf(message, source.Bytes(most), integerShare))
	}
	return f.reserve(at, thingSize+bits/8)
}

// madeInteger comes after making an integer of so many bits.
func (f *frame) madeInteger(at *site, bits int64) bool {
	m := f.m
	if bits > m.longest {
		m.longest, m.grown = bits, m.grown+bits/8
	}
	if m.grown/growthMultiple > m.limits.Memory {
		const message = "an integer keeps growing, and its values have taken %d times the memory limit " +
			"(--max-memory); is there a loop that never ends?"
		return f.exceed(at, fmt.Sprintf(message, growthMultiple))
	}
	return true
}

// poll looks at the streams, the clock and the heap, before the run takes some more bytes.
func (f *frame) poll(at *site, wanted int64) bool {
	m := f.m
	m.letCollectorRun()
	m.flushIfStale()
	switch {
	case m.result.StreamError != nil:
		return false
	case m.ctx.Err() != nil:
		return f.exceed(at, source.Interruption(m.ctx))
	case !m.hasRoom(wanted):
		const message = "the run reached the memory limit of %s (--max-memory)"
		return f.exceed(at, fmt.Sprintf(message, source.Bytes(m.limits.Memory)))
	}
	return true
}

func (f *frame) exceed(at *site, message string) bool {
	f.halt(at, source.LimitError, message)
	return false
}
