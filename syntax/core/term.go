// Package core defines the calculus that every language is lowered to.
//
// Its terms are plain data. Package semantics gives them meaning, under the
// judgement ρ ⊢ ⟨e, σ⟩ ⇓ ⟨r, σ′⟩. Nothing here belongs to one language: a
// [Program] brings its own words for values and faults, and its own templates
// to answer requests to built-in values.
//
// The calculus has variables, functions, labels and exceptions (term.go), and objects that are made from templates
// (object.go). Every other operation is a [Primitive], of which this package has the names and semantics the meanings.
// A [Mark] ties a term to the source phrase and the source rule that it stands for, and changes nothing else.
package core

import "math/big"

// A Term is an expression of the core.
type Term interface{ term() }

// A Const is a term that is its own value.
type Const interface {
	Term
	constant()
}

// The constants.
type (
	// Unit is the value that carries nothing: void, null or done.
	Unit struct{}
	// Bool is a truth value.
	Bool bool
	// Int is an integer that fits 64 bits.
	Int int64
	// BigInt is an integer of any size.
	BigInt struct{ Value *big.Int }
	// Float is an IEEE binary64 number.
	Float float64
	// String is a sequence of bytes, usually UTF-8.
	String string
)

// Variables and control.
type (
	// Var reads a variable. See [Hidden] and [SourceName] for how traces show its name.
	Var string

	// Assign stores a value in a variable, and gives that value.
	Assign struct {
		Name  string
		Value Term
	}

	// Let gives each binding in turn a new location, and evaluates Body.
	Let struct {
		Bindings []Binding
		Body     Term
	}

	// Seq evaluates terms in order. It gives the last value, or unit if it is empty.
	Seq []Term

	// If chooses by a Bool.
	If struct{ Test, Then, Else Term }

	// While repeats Body as long as Test is true, and gives unit.
	While struct{ Test, Body Term }

	// Lambda makes a function that closes over the environment.
	Lambda struct {
		Name       string // what call stacks and traces call it
		Parameters []string
		Body       Term
	}

	// Apply calls a function.
	Apply struct {
		Function  Term
		Arguments []Term
	}

	// Prim applies a primitive.
	Prim struct {
		Primitive *Primitive
		Arguments []Term
	}
)

// A Binding is one variable of a Let. With no Value its location starts unset, and reading it is a fault.
type Binding struct {
	Name  string
	Value Term
}

// Abrupt completion.
type (
	// Label evaluates Body, which may Break out of it. Labels and variables share one name space.
	Label struct {
		Name string
		Body Term
	}

	// Break completes a label with a value, even from inside a function.
	Break struct {
		Label string
		Value Term
	}

	// Raise starts an exception. If nothing catches it, the run fails with the value as its message.
	Raise struct {
		Value  Term
		Origin Term // optional: a value of [Here], to blame in place of this term
	}

	// Try evaluates Handler, with the exception bound to Name, if Body raises one.
	Try struct {
		Body    Term
		Name    string
		Handler Term
	}

	// Finally evaluates Cleanup after Body, however Body completes.
	Finally struct{ Body, Cleanup Term }
)

func (Unit) constant()   {}
func (Bool) constant()   {}
func (Int) constant()    {}
func (BigInt) constant() {}
func (Float) constant()  {}
func (String) constant() {}

func (Unit) term()     {}
func (Bool) term()     {}
func (Int) term()      {}
func (BigInt) term()   {}
func (Float) term()    {}
func (String) term()   {}
func (Var) term()      {}
func (*Assign) term()  {}
func (*Let) term()     {}
func (Seq) term()      {}
func (*If) term()      {}
func (*While) term()   {}
func (*Lambda) term()  {}
func (*Apply) term()   {}
func (*Prim) term()    {}
func (*Label) term()   {}
func (*Break) term()   {}
func (*Raise) term()   {}
func (*Try) term()     {}
func (*Finally) term() {}
