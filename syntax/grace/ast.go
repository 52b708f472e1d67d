// Package grace reads and prints Grace, as version 0.8.2 of its specification defines it.
//
// The lexer turns layout into separator tokens, so the grammar is context-free. The grammar lets any
// statement stand in any body: where each may appear is a static rule, which can say why it may not.
package grace

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// An Edition is a version of the language.
type Edition int

// The editions.
const (
	Current     Edition = iota // 0.8.2
	Edition2017                // no layout rules, and type { … } for interface { … }
)

// Wildcard is the name that declares nothing.
const Wildcard = "_"

// A Module is one file.
type Module struct {
	source.Span
	Edition Edition
	Body    []Statement
}

// A Statement is a declaration, a clause of an object or a module, a *Return, an *Assign or an Expr.
type Statement interface {
	syntax.Node
	statement()
}

type (
	// A Dialect is dialect "Path".
	Dialect struct {
		source.Span
		Path *String
	}

	// An Import is import "Path" as Name [: Type] [is Annotations].
	Import struct {
		source.Span
		Path        *String
		Name        syntax.Name
		Type        Expr
		Annotations Annotations
	}

	// A Variable is def Name [: Type] [is Annotations] [= Value], or the same with var and :=.
	Variable struct {
		source.Span
		Constant    bool
		Name        syntax.Name
		Type        Expr
		Annotations Annotations
		Value       Expr
	}

	// A Method is [once] method Signature [is Annotations] [{ Body }].
	Method struct {
		source.Span
		Once        bool
		Signature   *Signature
		Annotations Annotations
		Marker      bool // there are no braces
		Body        []Statement
	}

	// A Class is [once] class Signature [is Annotations] [{ Body }], or the same with trait.
	Class struct {
		source.Span
		Once        bool
		Trait       bool
		Signature   *Signature
		Annotations Annotations
		Marker      bool // there are no braces
		Body        []Statement
	}

	// A TypeDeclaration is type Name [⟦Generics⟧] [is Annotations] = Value.
	TypeDeclaration struct {
		source.Span
		Name syntax.Name
		Generics
		Annotations Annotations
		Value       Expr
	}

	// A Reuse is inherit Parent or use Parent, with its alias and exclude clauses.
	Reuse struct {
		source.Span
		Use      bool
		Parent   Expr
		Aliases  []*Alias
		Excludes []*Signature
	}

	// A Return is return [Value].
	Return struct {
		source.Span
		Value Expr
	}

	// An Assign is [Receiver.]Name := Value.
	Assign struct {
		source.Span
		Receiver Expr
		Name     syntax.Name
		Value    Expr
	}
)

// An Alias is alias New [is Annotations] = Old.
type Alias struct {
	source.Span
	New         *Signature
	Annotations Annotations
	Old         *Signature
}

// A Signature is the heading of a method: its canonical name, such as at(_)put(_),
// with the parameters of all its parts.
type Signature struct {
	source.Span
	Name syntax.Name // its span is that of the first part's word
	Generics
	Parameters []*Parameter
	Result     Expr
}

// Generics are ⟦TypeParameters where Conditions⟧.
type Generics struct {
	TypeParameters []syntax.Name
	Conditions     []*Condition
}

// A Condition is Name Relation Bound, where Relation is one of <: :> <* *>.
type Condition struct {
	source.Span
	Name     syntax.Name
	Relation string
	Bound    Expr
}

// A Parameter is Name [: Type]. In a block the type is any pattern, and may stand without a name.
type Parameter struct {
	source.Span
	Name syntax.Name
	Type Expr
}

// An Annotation is a label after is. Its name is canonical.
type Annotation struct {
	source.Span
	Name      string
	Arguments []Expr
}

// Annotations are the labels of one declaration.
type Annotations []*Annotation

// The annotations that decide visibility.
const (
	Public       = "public"
	Confidential = "confidential"
	Readable     = "readable"
	Writable     = "writable"
)

// Has reports whether a label has one of the names.
func (as Annotations) Has(names ...string) bool {
	return slices.ContainsFunc(as, func(a *Annotation) bool { return slices.Contains(names, a.Name) })
}

// An Expr is an expression. Types are expressions too, and parentheses leave no node.
type Expr interface {
	Statement
	expr()
}

type (
	// A Request asks Receiver, or without one the scope, for the method with a canonical name.
	// Desugaring makes one of each Named, Binary, Prefix and Assign.
	Request struct {
		source.Span
		Receiver      Expr
		Name          syntax.Name // its span is that of the first word, or of the operator
		TypeArguments []Expr
		Arguments     []Expr
	}

	// A Named is [Receiver.]word⟦TypeArguments⟧(arguments) word(arguments)…, or a lone identifier.
	Named struct {
		source.Span
		Receiver      Expr
		TypeArguments []Expr
		Parts         []*Part
	}

	// A Binary is Left Operator [⟦TypeArguments⟧] Right.
	Binary struct {
		source.Span
		Left          Expr
		Operator      syntax.Name
		TypeArguments []Expr
		Right         Expr
	}

	// A Prefix is Operator [⟦TypeArguments⟧] Operand.
	Prefix struct {
		source.Span
		Operator      syntax.Name
		TypeArguments []Expr
		Operand       Expr
	}

	// An Object is object [is Annotations] { Body }.
	Object struct {
		source.Span
		Trait       bool // it was declared as a trait, and so must be one
		Annotations Annotations
		Body        []Statement
	}

	// A Block is { [Parameters →] Body }.
	Block struct {
		source.Span
		Parameters []*Parameter
		Body       []Statement
	}

	// An Interface is interface { Signatures }.
	Interface struct {
		source.Span
		Signatures []*Signature
	}

	// A Sequence is [Elements].
	Sequence struct {
		source.Span
		Elements []Expr
	}

	// An Interpolation is "text{expression}text…".
	Interpolation struct {
		source.Span
		Head  *String
		Holes []*Hole
	}

	// A String is a string literal, with its escapes resolved.
	String struct {
		source.Span
		Value string
	}

	// A Number is a numeral, as it was written, and its value.
	Number struct {
		source.Span
		Text  string
		Value float64
	}

	// A Boolean is true or false.
	Boolean struct {
		source.Span
		Value bool
	}

	// A Self is self.
	Self struct{ source.Span }

	// An Outer is outer.….outer, Depth times.
	Outer struct {
		source.Span
		Depth int
	}

	// A SelfType is Self.
	SelfType struct{ source.Span }

	// An Unknown is the type Unknown.
	Unknown struct{ source.Span }

	// An Ellipsis is the ... that stands for code yet to be written.
	Ellipsis struct{ source.Span }
)

// A Part is one word of a request, with its arguments.
type Part struct {
	source.Span
	Word      syntax.Name
	Arguments []Expr
}

// A Hole is {Value} in a string, with the text after it.
type Hole struct {
	source.Span
	Value Expr
	Text  *String
}

func (*Dialect) statement()         {}
func (*Import) statement()          {}
func (*Variable) statement()        {}
func (*Method) statement()          {}
func (*Class) statement()           {}
func (*TypeDeclaration) statement() {}
func (*Reuse) statement()           {}
func (*Return) statement()          {}
func (*Assign) statement()          {}

func (*Request) statement()       {}
func (*Named) statement()         {}
func (*Binary) statement()        {}
func (*Prefix) statement()        {}
func (*Object) statement()        {}
func (*Block) statement()         {}
func (*Interface) statement()     {}
func (*Sequence) statement()      {}
func (*Interpolation) statement() {}
func (*String) statement()        {}
func (*Number) statement()        {}
func (*Boolean) statement()       {}
func (*Self) statement()          {}
func (*Outer) statement()         {}
func (*SelfType) statement()      {}
func (*Unknown) statement()       {}
func (*Ellipsis) statement()      {}

func (*Request) expr()       {}
func (*Named) expr()         {}
func (*Binary) expr()        {}
func (*Prefix) expr()        {}
func (*Object) expr()        {}
func (*Block) expr()         {}
func (*Interface) expr()     {}
func (*Sequence) expr()      {}
func (*Interpolation) expr() {}
func (*String) expr()        {}
func (*Number) expr()        {}
func (*Boolean) expr()       {}
func (*Self) expr()          {}
func (*Outer) expr()         {}
func (*SelfType) expr()      {}
func (*Unknown) expr()       {}
func (*Ellipsis) expr()      {}
