// Package tard reads and prints Tard, as chapter 4 of Jaap Suter's report defines it.
package tard

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// Main is the name of the function that a program runs.
const Main = "main"

// A Type is spelt as its keyword.
type Type string

// The types.
const (
	VoidType   Type = "void"
	BoolType   Type = "bool"
	CharType   Type = "char"
	IntType    Type = "int"
	StringType Type = "string"
)

func (t Type) String() string { return string(t) }

// A Program is one or more functions.
type Program struct {
	source.Span
	Functions []*Function
}

// A Function is Result Name() Body.
type Function struct {
	source.Span
	Result Type
	Name   syntax.Name
	Body   *Block
}

// A Statement is a *Declaration or an Expr.
type Statement interface {
	syntax.Node
	statement()
}

// A Declaration is Type Name.
type Declaration struct {
	source.Span
	Type Type
	Name syntax.Name
}

// An Expr is an expression. Parentheses leave no node.
type Expr interface {
	Statement
	expr()
}

type (
	// A Block is { Statements; }.
	Block struct {
		source.Span
		Statements []Statement
	}

	// An Assign is Target = Value.
	Assign struct {
		source.Span
		Target *Var
		Value  Expr
	}

	// A Read is read(Targets).
	Read struct {
		source.Span
		Targets []*Var
	}

	// A Write is write(Arguments).
	Write struct {
		source.Span
		Arguments []Expr
	}

	// An If is if (Test) Then [else Else].
	If struct {
		source.Span
		Test, Then, Else Expr
	}

	// A While is while (Test) Body.
	While struct {
		source.Span
		Test, Body Expr
	}

	// A Unary is +, - or ! before an Operand.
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

	// A Var is the name of a variable.
	Var struct {
		source.Span
		Name string
	}

	// An Int is an integer literal, as it was written.
	Int struct {
		source.Span
		Digits string
	}

	// A Bool is true or false.
	Bool struct {
		source.Span
		Value bool
	}

	// A Char is a character literal. Its Value is one ASCII character.
	Char struct {
		source.Span
		Value string
	}

	// A String is a string literal, with its escapes resolved.
	String struct {
		source.Span
		Value string
	}
)

// Phrase names the whole program in a derivation.
func (*Program) Phrase() string { return "program" }

// Phrase lets a derivation show the empty block that desugaring supplies.
func (e *Block) Phrase() string {
	if len(e.Statements) == 0 {
		return "{}"
	}
	return source.Phrase(e.Span)
}

// Last returns the expression that gives a block its type and value, or nil if it has none.
func (e *Block) Last() Expr {
	for i := len(e.Statements) - 1; i >= 0; i-- {
		if last, ok := e.Statements[i].(Expr); ok {
			return last
		}
	}
	return nil
}

// Value returns the literal, wrapped to 32 bits.
func (e *Int) Value() int32 {
	value, _ := syntax.Int32(e.Digits)
	return value
}

func (*Declaration) statement() {}
func (*Block) statement()       {}
func (*Assign) statement()      {}
func (*Read) statement()        {}
func (*Write) statement()       {}
func (*If) statement()          {}
func (*While) statement()       {}
func (*Unary) statement()       {}
func (*Binary) statement()      {}
func (*Var) statement()         {}
func (*Int) statement()         {}
func (*Bool) statement()        {}
func (*Char) statement()        {}
func (*String) statement()      {}

func (*Block) expr()  {}
func (*Assign) expr() {}
func (*Read) expr()   {}
func (*Write) expr()  {}
func (*If) expr()     {}
func (*While) expr()  {}
func (*Unary) expr()  {}
func (*Binary) expr() {}
func (*Var) expr()    {}
func (*Int) expr()    {}
func (*Bool) expr()   {}
func (*Char) expr()   {}
func (*String) expr() {}
