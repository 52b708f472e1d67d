package spec

import (
	"fmt"

	"github.com/sem-lang/sem/syntax/source"
)

// An Observer watches a derivation as it is made. A step is a Begin, then its
// premises and notes in order, then an End. Every Begin gets its End, even in a
// run that fails or reaches a limit.
//
// The lazy parts of a Goal or a Conclusion are good only during the call that passes them.
type Observer interface {
	Begin(Goal)
	Note(Note)
	End(Conclusion)
}

// A Goal is a judgement that is about to be derived. Which rule derives it may depend on its premises.
type Goal struct {
	Span    source.Span // the source phrase; for a core step, the one it was lowered from
	Core    bool        // a step of the core calculus, not of the source language
	Routine string      // the method or procedure that holds the phrase
	Context Context
}

// A Context describes a goal, for the observers that show it.
type Context interface {
	// Phrase returns the phrase on one short line.
	Phrase() string
	// Environment returns the variables in scope, outermost first.
	Environment() []Binding
}

// A Whole is a part of a whole judgement, in which environments and stores stand by name. The literal interpreter's
// contexts and results are Wholes: the first gives a judgement as far as its last input, and the second the rest.
// A Whole stays good after the call that passes it.
type Whole interface {
	// Spell returns the text, and a definition of each name that no earlier call has used.
	Spell() (text string, definitions []string)
}

// A Binding is a variable in scope. In a typing derivation it has no location, and its value is a type.
type Binding struct {
	Name     string `json:"name"`
	Location string `json:"location,omitempty"`
	Value    string `json:"value"`
}

// A Note is something that a step did or relied on, apart from deriving its premises.
type Note struct {
	Kind NoteKind
	Core bool // about a variable that only the core term has
	Binding
	Text string
	// Whole, if it is set, stands for Text.
	Whole Whole
	Steps int
}

// A NoteKind says which fields of a Note are set.
type NoteKind string

// The kinds of note.
const (
	Bound    NoteKind = "bind"       // the environment gained Binding
	Stored   NoteKind = "store"      // the store now maps Binding.Location to Binding.Value
	Wrote    NoteKind = "output"     // the program wrote Text
	Read     NoteKind = "input"      // the program read Text
	Held     NoteKind = "condition"  // the side condition Text held
	Violated NoteKind = "failure"    // a premise failed, as Text explains
	Caveat   NoteKind = "caveat"     // the run met the open point Text
	Defined  NoteKind = "definition" // Text defines the name of an environment or a store
	Folded   NoteKind = "library"    // so many Steps among the premises are the library's and left out, as Text says
)

// A Conclusion ends a step.
type Conclusion struct {
	Rule   *Rule
	Status Status
	Result fmt.Stringer // a value, a type or an abrupt completion; nil if the judgement has none
	// Undecided says that the step ended before the test that chooses among its rules. Rule is then just one of them.
	Undecided bool
}

// A Status says how a step ended.
type Status string

// The ways in which a step ends.
const (
	// Derived steps have all their premises.
	Derived Status = "derived"
	// A step that Continues has as its last premise the step that follows it, as
	// a turn of a loop has. A long loop thus makes a long derivation, not a deep one.
	Continues Status = "continues"
	// Abrupt steps complete by a return or an exception.
	Abrupt Status = "abrupt"
	// Failed steps have a premise that does not hold, or were cut short by a limit.
	Failed Status = "failed"
)
