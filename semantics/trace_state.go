package semantics

import (
	"cmp"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/core"
)

// This file reports calls and variables to a [replay.Observer], and trace_boxes.go what they refer to.

// A stateReport is the part of a tracer that follows the state.
type stateReport struct {
	state     replay.Observer // nil if the observer wants only the steps
	cells     registry[cell, int]
	lastCell  int
	variables int // how many the innermost call has declared that are still in scope
}

// A calling is the body of a function in a traced run.
type calling struct {
	scope      *scope
	parameters []*variable
	body       node
}

func (e *calling) eval(f *frame) value {
	t := f.tracer
	t.beginAuxiliary(callRule, "call", cmp.Or(e.scope.code.name, "λ"))
	var r value
	if t.state != nil && e.scope.reported {
		r = e.evalReported(f)
	} else {
		r = e.body.eval(f)
	}
	t.end(r, false)
	return r
}

func (e *calling) evalReported(f *frame) value {
	t, outer := f.tracer, f.tracer.variables
	t.state.Change(e.call(f))
	t.variables = 0
	r := e.body.eval(f)
	t.variables = outer
	returned := replay.Change{Kind: replay.Returned, Status: t.status(r, false)}
	if r.abrupt() && returned.Status != spec.Failed || !r.abrupt() && e.hasResult(t) {
		returned.Value = (&shownResult{t.m, r}).Value()
	}
	t.state.Change(returned)
	return r
}

// hasResult reports whether the value of the body is of use to the caller.
func (e *calling) hasResult(t *tracer) bool {
	caller := t.sourceStep()
	isProcedure := caller != nil && caller.node.mark.Statement && caller.node.at.span.InUserCode()
	return !e.scope.code.initialises && !isProcedure
}

// call describes a call whose arguments are still in the first slots of its frame.
func (e *calling) call(f *frame) replay.Change {
	t := f.tracer
	c := replay.Change{Kind: replay.Called, Label: e.scope.code.name}
	for i := len(t.open) - 1; i >= 0 && !c.Span.InUserCode(); i-- {
		c.Span = t.open[i].node.at.span
	}
	for _, x := range e.parameters {
		switch {
		case x.receiver:
			c.Value = t.shown(f.slots[x.slot])
		case !x.hidden:
			c.Arguments = append(c.Arguments, replay.Slot{Name: x.shownName(), Value: t.shown(f.slots[x.slot])})
		}
	}
	if c.Value == (replay.Value{}) { // What a method captures is in the box of its receiver.
		c.Slots = t.capturedSlots(e.scope.captures, *f.closed)
	}
	return c
}

// isReported says whether a variable is the program's own.
func (x *variable) isReported() bool {
	if x.global != nil {
		return !x.hidden
	}
	return x.label == normal && x.owner.reported && (!x.hidden || x.receiver)
}

// shownName also gives a name to a receiver or a module that the program cannot name.
func (x *variable) shownName() string { return strings.Trim(core.SourceName(x.name), "%′") }

func (t *tracer) capturedSlots(c *captures, closed closure) (slots []replay.Slot) {
	for i, x := range c.variables {
		if x.isReported() {
			location := closed[i].cell()
			number, _ := t.cells.get(location)
			content := t.shown(location.content)
			slots = append(slots, replay.Slot{Name: x.shownName(), Cell: number, Captured: true, Value: content})
		}
	}
	return slots
}

// reportVariable tells of a variable that is about to take a value, or that starts without one.
// A hidden global counts if it holds an object of the program's, as that of a module does.
func (t *tracer) reportVariable(x *variable, location *cell, v value) {
	if t.state == nil || !x.isReported() && (x.global == nil || !t.isProgramsObject(v)) {
		return
	}
	number, declared := t.cells.get(location)
	if !declared {
		t.lastCell++
		number = t.lastCell
		t.cells.put(location, number)
	}
	slot := replay.Slot{Name: x.shownName(), Cell: number, Value: t.shown(v)}
	if declared {
		t.state.Change(replay.Change{Kind: replay.Assigned, Slot: slot, Old: t.shown(location.content)})
		return
	}
	if x.global == nil {
		t.variables++
	}
	t.state.Change(replay.Change{Kind: replay.Declared, Slot: slot, Global: x.global != nil})
}

// release ends the scope of all but so many of the innermost call's variables.
func (t *tracer) release(kept int) {
	if t.variables > kept {
		t.state.Change(replay.Change{Kind: replay.Released, Count: t.variables - kept})
		t.variables = kept
	}
}
