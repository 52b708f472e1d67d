// Package replay says how an evaluation reports the changes to the state that a programmer thinks of: the calls in
// progress, their variables, and the boxes to which those refer. A box is an object, a collection or a closure.
//
// Replaying the changes in order gives the state at any moment. They are in the program's own terms: there is none
// for a variable that lowering made up, or for a call of the library. A box that the library makes is reported
// when the program first sees it.
package replay

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// An Observer is told of each change, as well as of each step.
// A change belongs to the step in progress, and the observer may keep it.
type Observer interface {
	spec.Observer
	Change(Change)
}

// Fold is [spec.View.Fold] for an observer of changes. It passes on every change, even that of a step that is left out.
func Fold(view spec.View, next Observer) Observer { return folded{view.Fold(next), next} }

type folded struct {
	spec.Observer
	next Observer
}

func (f folded) Change(change Change) { f.next.Change(change) }

// A Value is what a variable, a field or a collection holds. The zero Value is the lack of one.
type Value struct {
	Text string `json:"text"`
	Box  int    `json:"box,omitempty"` // the box to which the value refers, or 0 if it is no reference
}

// A Valued result of a step can give its value. That is good only for an [Observer].
type Valued interface {
	Value() Value
}

// A Slot is a variable or a field, with its value.
type Slot struct {
	Name string
	// Cell identifies a variable, which calls and closures may share.
	// A field has 0, as has what the library captures.
	Cell     int
	Captured bool // the variable was declared outside the call or the box that has this slot
	Value    Value
}

// An Element is an entry of a collection. Only those of a dictionary have keys.
type Element struct{ Key, Value Value }

func (e Element) String() string {
	if e.Key == (Value{}) {
		return e.Value.Text
	}
	return e.Key.Text + ": " + e.Value.Text
}

// A Change is one event in the state of a run.
type Change struct {
	Kind  ChangeKind
	Box   int
	Label string      // names the call, or the box
	Span  source.Span // where a call is made from
	Slot  Slot
	Old   Value
	Value Value
	Index int
	Count int

	Slots, Arguments  []Slot
	Elements, Removed []Element

	Status     spec.Status
	Global     bool
	Collection bool
}

// A ChangeKind says which fields of a Change are set.
type ChangeKind string

// The kinds of change. The program itself is the outermost call, which is neither called nor returns.
const (
	// Called starts the call Label, made from Span with Arguments, and with Value as its receiver if it has one.
	// Its Slots are the variables that it captures. The receiver and the parameters are declared next.
	Called ChangeKind = "call"
	// Returned ends the innermost call with a Status, and a Value if it has one.
	Returned ChangeKind = "return"
	// Declared adds Slot to the innermost call, or if it is Global to the outermost. It may have no value yet.
	Declared ChangeKind = "declare"
	// Released takes the last Count slots from the innermost call, since their scope has ended.
	Released ChangeKind = "release"
	// Assigned gives the variable Slot.Cell the value Slot.Value in place of Old.
	Assigned ChangeKind = "assign"
	// Made adds Box, named Label, with its Slots, and with Elements if it is a Collection.
	// These may refer to a box that is made just after it.
	Made ChangeKind = "make"
	// FieldSet makes Slot the slot at Index of Box, named Label. It held Old.
	FieldSet ChangeKind = "set"
	// Spliced puts Elements in place of those Removed from Index on in Box, named Label.
	Spliced ChangeKind = "splice"
)
