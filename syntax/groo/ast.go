// Package groo reads and prints groo, as chapter 4 and section 8.7 of its report define it.
package groo

import (
	"math/big"
	"strconv"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A Program is a list of classes and enums.
type Program struct {
	source.Span
	Decls []Decl
}

// A Decl is a *Class or an *Enum.
type Decl interface {
	syntax.Node
	// Declares returns the name of the class or the enum.
	Declares() syntax.Name
}

// A Class is class Name [extends Parent]: Members.
type Class struct {
	source.Span
	Name    syntax.Name
	Parent  *syntax.Name
	Members []Member
}

// An Enum is enum Name: Labels.
type Enum struct {
	source.Span
	Name   syntax.Name
	Labels []*Label
}

// A Label is Name [= Value] in an enum.
type Label struct {
	source.Span
	Name  syntax.Name
	Value *Int
}

// A Member is a *Field or a *Method.
type Member interface {
	syntax.Node
	member()
}

// A Field is Type Name [= Init].
type Field struct {
	source.Span
	Type Type
	Name syntax.Name
	Init Expr
}

// A Method is Result Name(Params): Body.
type Method struct {
	source.Span
	Result Type
	Name   syntax.Name
	Params []*Param
	Body   []Stmt
}

// A Param is Type Name.
type Param struct {
	source.Span
	Type Type
	Name syntax.Name
}

// A Type is a type annotation. Parentheses around one leave no node.
type Type interface {
	syntax.Node
	annotation()
}

type (
	// A SimpleType is the name of a primitive type, a class or an enum.
	SimpleType struct {
		source.Span
		Name string
	}

	// A TupleType is two or more types with commas between.
	TupleType struct {
		source.Span
		Elements []Type
	}

	// A FunctionType is From -> To.
	FunctionType struct {
		source.Span
		From, To Type
	}
)

// A Stmt is a statement. A block is a list of at least one.
type Stmt interface {
	syntax.Node
	stmt()
}

type (
	// A DeclStmt is var Decls.
	DeclStmt struct {
		source.Span
		Decls []*VarDecl
	}

	// An ExprStmt is an expression whose value is not used.
	ExprStmt struct {
		source.Span
		Expr Expr
	}

	// An If is if Test: Then [else: Else].
	If struct {
		source.Span
		Test       Expr
		Then, Else []Stmt
	}

	// A While is while Test: Body.
	While struct {
		source.Span
		Test Expr
		Body []Stmt
	}

	// A Return is return [Value].
	Return struct {
		source.Span
		Value Expr
	}
)

// A VarDecl is Name [= Init] after var.
type VarDecl struct {
	source.Span
	Name syntax.Name
	Init Expr
}

// An Expr is an expression.
type Expr interface {
	syntax.Node
	expr()
}

type (
	// A Binary is Left Operator Right.
	Binary struct {
		source.Span
		Operator    syntax.Name
		Left, Right Expr
	}

	// A Unary is -, ! or not before an Operand.
	Unary struct {
		source.Span
		Operator syntax.Name
		Operand  Expr
	}

	// A Var is the name of a variable, a member, a class or an enum.
	Var struct {
		source.Span
		Name string
	}

	// An Attribute is Object.Name.
	Attribute struct {
		source.Span
		Object Expr
		Name   syntax.Name
	}

	// An Assign is Target = Value. The target is a *Var or an *Attribute.
	Assign struct {
		source.Span
		Target, Value Expr
	}

	// A Call is Callee(Args).
	Call struct {
		source.Span
		Callee Expr
		Args   []Expr
	}

	// A Function is the anonymous function (Params) -> Result: Body.
	Function struct {
		source.Span
		Params []*Param
		Result Type
		Body   []Stmt
	}

	// A Paren is (Inner), which has rules of its own.
	Paren struct {
		source.Span
		Inner Expr
	}

	// An Int is an integer numeral, as it was written.
	Int struct {
		source.Span
		Digits string
	}

	// A Float is a numeral with a point, as it was written.
	Float struct {
		source.Span
		Digits string
	}

	// A String is a string literal, with its escapes resolved.
	String struct {
		source.Span
		Value string
	}

	// A Bool is True or False.
	Bool struct {
		source.Span
		Value bool
	}
)

// Value returns the integer that the numeral denotes.
func (e *Int) Value() *big.Int {
	n, _ := new(big.Int).SetString(e.Digits, 10)
	return n
}

// Value returns the nearest binary64 number, which is infinite if the numeral is too large.
func (e *Float) Value() float64 {
	x, _ := strconv.ParseFloat(e.Digits, 64)
	return x
}

// Declares returns the name of the class.
func (c *Class) Declares() syntax.Name { return c.Name }

// Declares returns the name of the enum.
func (e *Enum) Declares() syntax.Name { return e.Name }

// Empty returns the report's ε, which ends every list, as a phrase at the end of another.
func Empty(after source.Located) source.Located {
	span := after.Where()
	span.Start = span.End
	return empty{span}
}

type empty struct{ source.Span }

func (empty) Phrase() string { return "ε" }

func (*Field) member()  {}
func (*Method) member() {}

func (*SimpleType) annotation()   {}
func (*TupleType) annotation()    {}
func (*FunctionType) annotation() {}

func (*DeclStmt) stmt() {}
func (*ExprStmt) stmt() {}
func (*If) stmt()       {}
func (*While) stmt()    {}
func (*Return) stmt()   {}

func (*Binary) expr()    {}
func (*Unary) expr()     {}
func (*Var) expr()       {}
func (*Attribute) expr() {}
func (*Assign) expr()    {}
func (*Call) expr()      {}
func (*Function) expr()  {}
func (*Paren) expr()     {}
func (*Int) expr()       {}
func (*Float) expr()     {}
func (*String) expr()    {}
func (*Bool) expr()      {}
