package derivation

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
)

// scales estimate the memory that a document needs, in a format that is held until the run ends.
// Nil scales weigh nothing.
type scales struct {
	room     int64
	overflow func()
}

// The most bytes that are needed, from when a part is recorded until the document is written.
const (
	exploredPartWeight = 768
	typesetPartWeight  = 2048
	bindingWeight      = 128
	characterWeight    = 8 // for each byte of text, which is copied and escaped
)

func (o Options) scales() *scales {
	if o.Overflow == nil {
		return nil
	}
	return &scales{o.Memory, o.Overflow}
}

func (s *scales) add(bytes int) {
	if s == nil {
		return
	}
	s.room -= int64(bytes)
	if s.room < 0 {
		s.overflow()
	}
}

func textWeight(n spec.Note) int { return characterWeight * (len(n.Text) + len(n.Value)) }

func changeWeight(c replay.Change) int {
	const changes = 6 // A change is as large as so many bindings, with the room that its list keeps.
	parts := changes + len(c.Slots) + len(c.Arguments) + len(c.Elements) + len(c.Removed)
	return bindingWeight*parts + len(c.Slot.Value.Text) + len(c.Old.Text)
}

// weighed is the stage that puts on the scales whatever the next stage holds.
type weighed struct {
	sink
	scales     *scales
	partWeight int
	isFull     func() bool // the next stage has begun to keep only an outline
	lastScope  []spec.Binding
}

func (w *weighed) add(bytes int) {
	if !w.isFull() {
		w.scales.add(bytes)
	}
}

func (w *weighed) begin(g goal) {
	w.add(w.partWeight)
	if len(g.environment) > 0 && !isSameSlice(g.environment, w.lastScope) {
		w.lastScope = g.environment
		w.add(bindingWeight * len(g.environment))
	}
	w.sink.begin(g)
}

func (w *weighed) note(n note) {
	w.add(w.partWeight + textWeight(n.Note))
	w.sink.note(n)
}

func (w *weighed) end(c conclusion) {
	w.add(characterWeight * len(c.result))
	w.sink.end(c)
}

func isSameSlice(a, b []spec.Binding) bool {
	return len(a) == len(b) && (len(a) == 0 || &a[0] == &b[0])
}
