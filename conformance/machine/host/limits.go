package host

import (
	"cmp"
	"runtime/debug"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	// pollSteps and pollBytes say how much may happen between two looks at the clock.
	pollSteps = 256
	pollBytes = 4096
	// flushInterval is how long output may wait while the program computes.
	flushInterval = 20 * time.Millisecond
)

// A meter counts what a run has used.
type meter struct {
	limits sem.Limits
	steps  int64
	bytes  int64 // what the machine held when it was last asked, and all that it has reserved since

	longest int64 // the most bits in any integer so far
	grown   int64 // bytes, of all the integers that were the longest in their time
}

func newMeter(limits sem.Limits) meter {
	limits.Depth, limits.Memory = cmp.Or(limits.Depth, sem.DefaultDepth), cmp.Or(limits.Memory, sem.DefaultMemory)
	return meter{limits: limits}
}

// MemoryLimit returns the most bytes that the run may hold.
func (h *Host) MemoryLimit() int64 { return h.limits.Memory }

// Step counts a call or a turn of a loop, as the rules do, and reports whether the run may go on.
func (h *Host) Step() bool {
	if h.steps == h.limits.Steps && h.steps > 0 {
		h.Exceed("the run reached the limit of %d steps (--max-steps)", h.limits.Steps)
	}
	h.steps++
	if h.steps%pollSteps == 0 {
		h.poll()
	}
	return !h.stopped
}

// Call is Step for a call that is made while depth others are in progress.
func (h *Host) Call(depth int) bool {
	if h.Step() && depth >= h.limits.Depth {
		h.Exceed("the calls reached the depth limit of %d (--max-depth); is there a recursion that never ends?",
			h.limits.Depth)
	}
	return !h.stopped
}

// Reserve counts memory that the machine is about to take, and reports whether it may.
func (h *Host) Reserve(bytes int64) bool {
	h.bytes += bytes
	if h.bytes > h.limits.Memory {
		h.bytes = h.machine.Memory() + bytes
		// A machine that stays nearly full would be measured again and again.
		if h.bytes > h.limits.Memory-h.limits.Memory/8 {
			h.exceedMemory()
		}
	}
	if bytes >= pollBytes {
		h.poll()
	}
	return !h.stopped
}

// ReserveInteger is Reserve for an unbounded integer, which has two limits of its own: one on its
// size, and one on its growth, since gaining a bit at a time would take an hour to reach that size.
func (h *Host) ReserveInteger(bits int64) bool {
	const share, multiple = 1024, 16
	if bits > h.longest {
		h.longest, h.grown = bits, h.grown+bits/8
	}
	if most := h.limits.Memory / share; bits/8 > most {
		h.Exceed("an integer would pass the limit of %s, which is 1/%d of the memory limit (--max-memory)",
			source.Bytes(most), share)
	} else if h.grown/multiple > h.limits.Memory {
		h.Exceed("an integer keeps growing, and its values have taken %d times the memory limit (--max-memory); "+
			"is there a loop that never ends?", multiple)
	}
	return h.Reserve(bits / 8)
}

func (h *Host) exceedMemory() {
	h.Exceed("the run reached the memory limit of %s (--max-memory)", source.Bytes(h.limits.Memory))
}

func (h *Host) poll() {
	if time.Since(h.flushed) > flushInterval {
		h.flush()
	}
	if h.ctx.Err() != nil {
		h.Exceed("%s", source.Interruption(h.ctx))
	}
}

// Grow returns a memory with room for n more elements. It doubles, where append would leave
// many times the limit in garbage on the way to it.
func Grow[Element any](memory []Element, n int) []Element {
	const large = 1 << 22
	if len(memory)+n <= cap(memory) {
		return memory
	}
	grown := append(make([]Element, 0, 2*len(memory)+n), memory...)
	if len(grown) >= large {
		debug.FreeOSMemory()
	}
	return grown
}
