package core

import (
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Mark says that a term stands for a source phrase and derives a source rule.
// It means what its term means: only traces and diagnostics see it.
type Mark struct {
	Phrase source.Located
	Rule   *spec.Rule
	Term   Term

	// Choose, if set, picks among the rules of a phrase that has several, once the phrase has run.
	Choose func(Course) *spec.Rule
	// Condition, if set, words the side condition that holds when one of the term's own tests first succeeds, after so
	// many have failed. It is given the class of the first premise's value, and returns "" to say nothing.
	Condition func(class string, failed int) string
	// Statement says that the phrase has no value worth showing.
	Statement bool
	// Continues says that the rule's last premise is the next marked term of the sequence.
	Continues bool
	// Refines makes no step: it changes the rule of the source step in progress,
	// for a phrase whose rule depends on the function that it calls.
	Refines bool
	// Follows makes the step an axiom that comes after the term, not around it,
	// for a premise that has no work of its own, such as finding an assignment's target.
	Follows bool
	// Denotes, if set, is the location that the phrase stands for. A trace shows it as the result.
	Denotes Location
}

// A Location is a variable, or else a field of the object that the marked term gives.
type Location struct{ Variable, Field string }

func (*Mark) term() {}

// Unmarked returns the term inside any marks.
func Unmarked(t Term) Term {
	for {
		mark, ok := t.(*Mark)
		if !ok {
			return t
		}
		t = mark.Term
	}
}

// A Course is the way that a run went through a marked term.
type Course struct {
	// Held is the outcome of the term's own first If or While test. If it made none, it is whether the value was true.
	Held bool
	// Abrupt says that the term ended by a break or an exception.
	Abrupt bool
}

// Hidden reports whether a variable or field is one that lowering made up. Such names start with %.
func Hidden(name string) bool { return strings.HasPrefix(name, "%") }

// SourceName drops the suffix, from # on, by which lowering tells apart variables or fields of one name.
func SourceName(name string) string {
	name, _, _ = strings.Cut(name, "#")
	return name
}
