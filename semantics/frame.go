package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A node is a linked term. Its eval method is its rule, or chooses among its rules.
type node interface {
	eval(f *frame) value
}

// A procedure is a linked function body.
//
// Slot 0 of its frame has the receiver of a method, or else the function itself. The arguments come next.
type procedure struct {
	name  string
	arity int // the number of arguments
	size  int // the number of slots
	body  node

	// These are for traces.
	captures    *captures
	initialises bool
}

// A site is the place of a node that can fail or call.
type site struct {
	routine *procedure
	span    source.Span
	rule    *spec.Rule // the source rule in progress there
}

// A frame is the environment ρ of one call. Frames are made once for each depth, and reused.
type frame struct {
	slots  []value // from the caller's window to the end of the segment
	closed *closure
	from   *site // the call that is using this frame

	m              *machine
	tracer         *tracer
	caller, callee *frame
	depth          int
}

// isReadyFor counts the step of a call, and reports whether there is fuel, a frame and slots for it.
func (f *frame) isReadyFor(code *procedure, window int) bool {
	f.m.fuel--
	return f.m.fuel >= 0 && f.callee != nil && window+code.size <= len(f.slots)
}

// enter starts the callee's frame at a window.
func (f *frame) enter(at *site, closed *closure, window int) *frame {
	callee := f.callee
	callee.slots, callee.closed, callee.from = f.slots[window:], closed, at
	return callee
}

// callAtLimit makes a call that isReadyFor has refused, once it has found the fuel, the frame and the slots.
func (f *frame) callAtLimit(at *site, code *procedure, closed *closure, window int) value {
	if f.m.fuel < 0 && !f.refuel(at) || f.callee == nil && !f.deepen(at) {
		return halted.result()
	}
	callee := f.enter(at, closed, window)
	if code.size > len(callee.slots) {
		return callee.runInNewSegment(code)
	}
	return code.body.eval(callee)
}

// applyAside calls a function from a node that has no window of its own.
func (f *frame) applyAside(at *site, fn *function, arguments ...value) value {
	slots, window := f.slots, at.routine.size
	if window+1+len(arguments) > len(slots) {
		f.slots, window = make([]value, 1+len(arguments)), 0
	}
	f.slots[window] = fn.value()
	copy(f.slots[window+1:], arguments)
	r := f.call(at, fn.code, &fn.closed, window)
	f.slots = slots
	return r
}
