package semantics

import (
	"iter"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A node is a linked term. Its eval method is its rule, or chooses among its rules.
type node interface {
	eval(f *frame) value
}

// A procedure is a linked function body.
//
// Its frame has the receiver of a method, or else the function itself, in slot 0; then the arguments; then its variables.
type procedure struct {
	name  string
	arity int // the number of arguments
	size  int // the number of slots
	body  node
}

// A site is the place of a node that can fail or call.
type site struct {
	routine *procedure
	span    source.Span
	rule    *spec.Rule // the source rule in progress there
}

// A frame is the environment ρ of one call. Frames are made once for each depth, and reused.
//
// A caller evaluates the operands of a call into a window of its own free slots, which becomes the start of the callee's.
type frame struct {
	slots  []value
	closed *closure
	from   *site // the call that is using this frame

	m              *machine
	tracer         *tracer
	caller, callee *frame
	depth          int
}

// An operand is evaluated into a slot of a window.
type operand struct {
	node node
	slot int
}

// fill evaluates operands in order. It returns an abrupt completion, or else unit.
func (f *frame) fill(operands []operand) value {
	for _, o := range operands {
		v := o.node.eval(f)
		if v.abrupt() {
			return v
		}
		f.slots[o.slot] = v
	}
	return unit
}

// call evaluates a procedure's body in a new environment, whose first slots are the window.
func (f *frame) call(at *site, code *procedure, closed *closure, window int) value {
	callee := f.callee
	if f.m.fuel--; f.m.fuel < 0 || callee == nil || window+code.size > len(f.slots) {
		return f.callAtLimit(at, code, closed, window)
	}
	callee.slots, callee.closed, callee.from = f.slots[window:], closed, at
	return code.body.eval(callee)
}

// callAtLimit is call when the fuel, the frames or the slots have run out.
func (f *frame) callAtLimit(at *site, code *procedure, closed *closure, window int) value {
	if f.m.fuel < 0 && !f.refuel(at) || f.callee == nil && !f.deepen(at) {
		return halted.result()
	}
	callee := f.callee
	callee.slots, callee.closed, callee.from = f.slots[window:], closed, at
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

// Slots come in segments, and each segment has a Go stack of its own. The linker
// charges a slot for every few levels of nesting, so a segment bounds its Go
// stack too, and no depth of recursion can overflow one.
const (
	segmentSlots   = 1 << 14
	levelsPerSlot  = 4
	goStackPerSlot = 1024
)

// stackSegments keeps the segments that a run has needed.
type stackSegments struct {
	all   [][]value
	inUse int
}

func (m *machine) nextSegment(size int) []value {
	s := &m.segments
	if s.inUse == len(s.all) {
		s.all = append(s.all, nil)
	}
	if size = max(size, segmentSlots); len(s.all[s.inUse]) < size {
		s.all[s.inUse] = make([]value, size)
		m.allocated(size * (valueSize + goStackPerSlot))
	}
	s.inUse++
	return s.all[s.inUse-1]
}

func (m *machine) firstFrame(main *procedure) *frame {
	return &frame{slots: m.nextSegment(main.size), m: m, tracer: m.tracer}
}

func (f *frame) runInNewSegment(code *procedure) (r value) {
	window := f.slots[:1+code.arity]
	f.slots = f.m.nextSegment(code.size)
	copy(f.slots, window)
	// A coroutine is a new Go stack that needs no scheduling and passes panics on.
	run, _ := iter.Pull(func(func(struct{}) bool) { r = code.body.eval(f) })
	run()
	f.m.segments.inUse--
	return r
}
