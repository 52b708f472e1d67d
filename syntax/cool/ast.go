// Package cool reads and prints Cool, as sections 10 and 11 of its reference manual define it.
package cool

import (
	"cmp"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// The names that Cool treats specially.
const (
	Self     = "self"
	SelfType = "SELF_TYPE"
	Object   = "Object"
)

// An Edition is a dialect of Cool.
type Edition string

// The editions.
const (
	Stanford Edition = ""
	Virginia Edition = "virginia" // as the courses at Virginia, Michigan and NJIT define it
)

// EditionNamed returns Stanford for every name but Virginia's.
func EditionNamed(name string) Edition {
	if Edition(name) == Virginia {
		return Virginia
	}
	return Stanford
}

// A Program is the classes of all its files.
type Program struct {
	source.Span
	Edition Edition
	Classes []*Class
}

// A Class is class Name [inherits Parent] { Features }.
type Class struct {
	source.Span
	Name     syntax.Name
	Parent   *syntax.Name
	Features []Feature
}

// A Feature is an *Attribute or a *Method.
type Feature interface {
	syntax.Node
	feature()
}

// An Attribute is Name : Type [<- Init].
type Attribute struct {
	source.Span
	Name, Type syntax.Name
	Init       Expr
}

// A Method is Name(Formals) : Result { Body }.
type Method struct {
	source.Span
	Name    syntax.Name
	Formals []*Formal
	Result  syntax.Name
	Body    Expr
}

// A Formal is Name : Type.
type Formal struct {
	source.Span
	Name, Type syntax.Name
}

// An Expr is an expression. Parentheses leave no node. In Virginia's edition they are part of its span, since there
// an expression has the line of the first of them.
type Expr interface {
	syntax.Node
	expr()
}

type (
	// An Assign is Name <- Value.
	Assign struct {
		source.Span
		Name  syntax.Name
		Value Expr
	}

	// A Dispatch is [Receiver[@Static].]Method(Arguments).
	Dispatch struct {
		source.Span
		Receiver  Expr
		Static    *syntax.Name
		Method    syntax.Name
		Arguments []Expr
	}

	// An If is if Test then Then else Else fi.
	If struct {
		source.Span
		Test, Then, Else Expr
	}

	// A While is while Test loop Body pool.
	While struct {
		source.Span
		Test, Body Expr
	}

	// A Block is { Body; }.
	Block struct {
		source.Span
		Body []Expr
	}

	// A Let is let Bindings in Body.
	Let struct {
		source.Span
		Bindings []*Binding
		Body     Expr
		// SplitFrom is the let that was written, if desugaring made this one for one of its later bindings.
		SplitFrom source.Span
	}

	// A Case is case Subject of Branches esac.
	Case struct {
		source.Span
		Subject  Expr
		Branches []*Branch
	}

	// A New is new Type.
	New struct {
		source.Span
		Type syntax.Name
	}

	// A Unary is ~, isvoid or not before an Operand.
	Unary struct {
		source.Span
		Operator string
		Operand  Expr
	}

	// A Binary is Left Operator Right.
	Binary struct {
		source.Span
		Operator    syntax.Name
		Left, Right Expr
	}

	// A Var is an object identifier, or self.
	Var struct {
		source.Span
		Name string
		// Bare is the name alone, if the span has parentheses too.
		Bare source.Span
	}

	// An Int is an integer constant, as it was written.
	Int struct {
		source.Span
		Digits string
	}

	// A String is a string constant, with its escapes resolved. Virginia's edition keeps them as they are written.
	String struct {
		source.Span
		Value string
	}

	// A Bool is true or false.
	Bool struct {
		source.Span
		Value bool
	}
)

// A Binding is Name : Type [<- Init] in a let.
type Binding struct {
	source.Span
	Name, Type syntax.Name
	Init       Expr
}

// A Branch is Name : Type => Body in a case.
type Branch struct {
	source.Span
	Name, Type syntax.Name
	Body       Expr
}

// Value returns the constant in 32 bits, and whether it had to wrap to fit.
func (e *Int) Value() (value int32, wrapped bool) { return syntax.Int32(e.Digits) }

// Identifier returns the name with its own place.
func (e *Var) Identifier() syntax.Name {
	return syntax.Name{Span: cmp.Or(e.Bare, e.Span), Text: e.Name}
}

// Written returns the place of the let in the source that has this one's binding.
func (e *Let) Written() source.Span { return cmp.Or(e.SplitFrom, e.Span) }

// Phrase lets a derivation show the self that desugaring supplies.
func (e *Var) Phrase() string { return e.Name }

func (*Attribute) feature() {}
func (*Method) feature()    {}

func (*Assign) expr()   {}
func (*Dispatch) expr() {}
func (*If) expr()       {}
func (*While) expr()    {}
func (*Block) expr()    {}
func (*Let) expr()      {}
func (*Case) expr()     {}
func (*New) expr()      {}
func (*Unary) expr()    {}
func (*Binary) expr()   {}
func (*Var) expr()      {}
func (*Int) expr()      {}
func (*String) expr()   {}
func (*Bool) expr()     {}
