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

// A premise is a subterm that a rule evaluates. Most are instances of the axioms Const and Var,
// which cost less to apply in place than to call. In a traced run none is, since each is a step.
type premise struct {
	node
	slot  int    // that of a variable in the frame, or -1
	fixed *value // a constant, or the content of a global's cell; for any other node, unset
}

func premiseOf(e node) premise {
	switch axiom := e.(type) {
	case *constant:
		return premise{e, -1, &axiom.value}
	case *slotVar:
		return premise{e, axiom.slot, &unset}
	case *cellVar:
		if global := axiom.place.global; global != nil {
			return premise{e, -1, &global.content}
		}
	}
	return premise{e, -1, &unset}
}

// axiom returns the premise's value if Const or Var gives it at once, and otherwise unset.
func (p *premise) axiom(f *frame) value {
	if uint(p.slot) < uint(len(f.slots)) {
		return f.slots[p.slot]
	}
	return *p.fixed
}

// An operand is evaluated into a slot of a window.
type operand struct {
	premise
	target int
}

// fill evaluates operands in order. It returns an abrupt completion, or else unit.
func (f *frame) fill(operands []operand) value {
	for i := range operands {
		o := &operands[i]
		v := o.axiom(f)
		if v.isUnset() {
			if v = o.eval(f); v.abrupt() {
				return v
			}
		}
		f.slots[o.target] = v
	}
	return unit
}

// isReadyFor counts the step of a call, and reports whether there is fuel, a frame and slots for it.
func (f *frame) isReadyFor(code *procedure, window int) bool {
	f.m.fuel--
	return f.m.fuel >= 0 && f.callee != nil && window+code.size <= len(f.slots)
}

func (f *frame) enter(at *site, closed *closure, window int) *frame {
	callee := f.callee
	callee.slots, callee.closed, callee.from = f.slots[window:], closed, at
	return callee
}

// callAtLimit is the rest of a call for which the frame was not ready.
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
		m.allocated(size * valueSize)
		if s.inUse > 0 { // The segment before is full, so its Go stack has grown.
			m.allocated(segmentSlots * goStackPerSlot)
		}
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
