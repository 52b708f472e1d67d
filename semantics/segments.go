package semantics

import "iter"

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

// runInNewSegment moves a frame's window to the start of another segment, and runs the body there.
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
