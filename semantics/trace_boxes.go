package semantics

import (
	"maps"
	"math/big"
	"slices"
	"strconv"
	"weak"

	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/core"
)

// A box is an object or a closure, as a programmer sees it. The tracer introduces an object of the program's when it
// is made, and any other box when the program first sees it, so that the library's own workings stay out of sight.

// boxes are the part of a tracer that knows what it has introduced.
type boxes struct {
	introduced  big.Int // has a bit for each object, by its number
	closures    uint32
	outlines    map[*layout]*outline
	collections registry[array, collection]
}

// An outline says what to show of the objects of one layout.
type outline struct {
	isPrograms bool  // some layer is not the library's
	fields     []int // those that such layers declare
}

func (t *tracer) outlineOf(l *layout) *outline {
	if o := t.outlines[l]; o != nil {
		return o
	}
	o, plan := &outline{}, l.instances()
	var addLayer func(layer *layout)
	addLayer = func(layer *layout) {
		for _, parent := range layer.parents {
			addLayer(parent)
		}
		if layer.own.inLibrary || layer.own.Name == "" {
			return
		}
		o.isPrograms = true
		for _, field := range layer.own.Fields {
			if i := plan.indexes[field.Name]; !core.Hidden(field.Name) && !slices.Contains(o.fields, i) {
				o.fields = append(o.fields, i)
			}
		}
	}
	addLayer(l)
	if t.outlines == nil {
		t.outlines = map[*layout]*outline{}
	}
	t.outlines[l] = o
	return o
}

func (t *tracer) isProgramsObject(v value) bool {
	return !v.isUnset() && v.object() != nil && t.outlineOf(v.object().template.layout).isPrograms
}

// Objects and closures are numbered apart, so they take turns in the numbers of boxes.
func (o *object) box() int    { return 2 * int(o.identity) }
func (fn *function) box() int { return 2*int(fn.traceNumber) - 1 }

// shown describes a value, once it has introduced the box to which the value refers.
func (t *tracer) shown(v value) replay.Value {
	if v.isUnset() {
		return replay.Value{}
	}
	box := t.introduce(v)
	if box != 0 && v.function() != nil {
		return replay.Value{Text: t.closureLabel(v.function()), Box: box}
	}
	return replay.Value{Text: t.describe(v), Box: box}
}

func (t *tracer) closureLabel(fn *function) string {
	return t.describe(fn.value()) + "#" + strconv.Itoa(int(fn.traceNumber))
}

// introduce returns the number of a value's box, or 0 if it needs none.
func (t *tracer) introduce(v value) int {
	switch {
	case v.abrupt():
		return 0
	case v.object() != nil:
		t.introduceObject(v.object())
		return v.object().box()
	case v.function() != nil && t.state != nil:
		return t.introduceClosure(v.function())
	}
	return 0
}

// introduceClosure gives no box to a function that captures nothing, since its name says all.
func (t *tracer) introduceClosure(fn *function) int {
	captured := fn.code.captures
	if !slices.ContainsFunc(captured.variables, (*variable).isReported) {
		return 0
	}
	if fn.traceNumber == 0 {
		t.closures++
		fn.traceNumber = t.closures
		slots := t.capturedSlots(captured, fn.closed)
		t.state.Change(replay.Change{Kind: replay.Made, Box: fn.box(), Label: t.closureLabel(fn), Slots: slots})
	}
	return fn.box()
}

func (t *tracer) introduceObject(o *object) {
	if t.introduced.Bit(int(o.identity)) == 1 {
		return
	}
	t.introduced.SetBit(&t.introduced, int(o.identity), 1)
	made := replay.Change{Kind: replay.Made, Box: o.box(), Label: describeObject(o)}
	if held, ok := t.adoptCollection(o); ok {
		made.Collection, made.Elements = true, t.elements(held, 0, held.size())
		t.noteContents(held, 0)
	}
	if t.state == nil {
		return
	}
	for _, i := range t.outlineOf(o.template.layout).fields {
		made.Slots = append(made.Slots, replay.Slot{Name: o.fieldName(i), Value: t.shown(o.fields[i])})
	}
	for _, slot := range t.layerSlots(o.template) {
		if slot.Value.Box != made.Box && !slices.Contains(made.Slots, slot) {
			made.Slots = append(made.Slots, slot)
		}
	}
	t.state.Change(made)
}

func (o *object) fieldName(index int) string {
	return core.SourceName(o.template.layout.instances().names[index])
}

// layerSlots lists the variables that the layers of a template capture, such as the parameters of a class.
func (t *tracer) layerSlots(layer *template) (slots []replay.Slot) {
	for _, parent := range layer.parents {
		slots = append(slots, t.layerSlots(parent)...)
	}
	own := layer.layout.own
	if !own.inLibrary {
		return append(slots, t.capturedSlots(own.captures, layer.closed)...)
	}
	for i, x := range own.captures.variables {
		if x.label != normal || x.receiver || core.Hidden(x.name) {
			continue
		}
		if v := t.shownFromLibrary(layer.closed[i].cell().content); v != (replay.Value{}) {
			slots = append(slots, replay.Slot{Name: x.shownName(), Captured: true, Value: v})
		}
	}
	return slots
}

// shownFromLibrary lets a collection stand for its array, and gives no value for what no program can hold.
func (t *tracer) shownFromLibrary(v value) replay.Value {
	switch {
	case v.isUnset() || v.table() != nil || v.origin() != nil:
		return replay.Value{}
	case v.array() != nil:
		owner, _ := t.collections.get(v.array())
		return owner.Value
	}
	return t.shown(v)
}

// reportField tells of a field that is about to take a value.
func (t *tracer) reportField(o *object, index int, v value) {
	if t.state == nil {
		return
	}
	if position := slices.Index(t.outlineOf(o.template.layout).fields, index); position >= 0 {
		t.state.Change(replay.Change{
			Kind: replay.FieldSet, Box: o.box(), Label: describeObject(o), Index: position,
			Slot: replay.Slot{Name: o.fieldName(index), Value: t.shown(v)}, Old: t.shown(o.fields[index]),
		})
	}
}

// A registry holds a fact about some things in the store, without keeping them alive.
type registry[Thing, Fact any] struct {
	facts   map[weak.Pointer[Thing]]Fact
	sweepAt int
}

func (r *registry[Thing, Fact]) get(thing *Thing) (Fact, bool) {
	fact, known := r.facts[weak.Make(thing)]
	return fact, known
}

func (r *registry[Thing, Fact]) put(thing *Thing, fact Fact) {
	const leastSweep = 1024
	if r.facts == nil {
		r.facts = map[weak.Pointer[Thing]]Fact{}
	}
	if len(r.facts) >= r.sweepAt {
		maps.DeleteFunc(r.facts, func(p weak.Pointer[Thing], _ Fact) bool { return p.Value() == nil })
		r.sweepAt = max(2*len(r.facts), leastSweep)
	}
	r.facts[weak.Make(thing)] = fact
}
