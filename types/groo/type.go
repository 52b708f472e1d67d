package groo

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// A Type is a Primitive, a Class, an *Enum, a *Function or a *Tuple.
type Type interface {
	String() string
	// conforms is T ≤ u, for a u that is not Unknown.
	conforms(u Type) bool
}

// A Primitive is a type of the standard environment.
type Primitive string

// The primitive types.
const (
	Int    Primitive = "int"
	Float  Primitive = "float"
	Bool   Primitive = "bool"
	String Primitive = "string"
	Void   Primitive = "void"
	// Unknown satisfies every premise. It is the type of a phrase whose error has been
	// reported, and of one that must fail, since it reads a variable that nothing gives a value.
	Unknown Primitive = "?"
)

var primitives = []Primitive{Int, Float, Bool, String, Void}

// A Class is the type of the objects of a class and of its heirs.
type Class struct{ *types.Class }

// An Enum is the type of the one object that holds an enum's labels.
type Enum struct {
	Name   string
	Labels map[string]*Variable
}

// A Function is the type of methods, constructors and anonymous functions.
type Function struct {
	Params []Type
	Result Type
}

// A Tuple is a list of types anywhere but before an arrow. No value has such a type.
type Tuple struct{ Elements []Type }

func (t Primitive) String() string { return string(t) }
func (t Class) String() string     { return t.Name }
func (t *Enum) String() string     { return t.Name }

func (t *Tuple) String() string {
	return "(" + strings.Join(syntax.Map(t.Elements, Type.String), ", ") + ")"
}

func (t *Function) String() string {
	var from Type = &Tuple{t.Params}
	if len(t.Params) == 0 {
		from = Void
	} else if len(t.Params) == 1 && isPlain(t.Params[0]) {
		from = t.Params[0]
	}
	return from.String() + " -> " + t.Result.String()
}

// isPlain reports whether a lone parameter of a type can be written without parentheses.
func isPlain(t Type) bool {
	switch t.(type) {
	case *Function, *Tuple:
		return false
	}
	return t != Void
}

// Conforms is t ≤ u: a value of type t can stand where one of type u is wanted.
func Conforms(t, u Type) bool { return t == u || u == Unknown || t.conforms(u) }

func (t Primitive) conforms(Type) bool { return t == Unknown }
func (*Enum) conforms(Type) bool       { return false }

func (t Class) conforms(u Type) bool {
	other, ok := u.(Class)
	return ok && (t.Extends(other.Class) || t.Broken)
}

func (t *Function) conforms(u Type) bool {
	other, ok := u.(*Function)
	return ok && slices.EqualFunc(other.Params, t.Params, Conforms) && Conforms(t.Result, other.Result)
}

func (t *Tuple) conforms(u Type) bool {
	other, ok := u.(*Tuple)
	return ok && slices.EqualFunc(t.Elements, other.Elements, Conforms)
}

// requireConforms is the premise actual ≤ wanted. The role says what has the wanted type.
func (c *checker) requireConforms(at source.Located, actual, wanted Type, role string) {
	conforms := c.Require(Conforms(actual, wanted), at, "%s does not conform to %s, %s", actual, wanted, role)
	if conforms && !Conforms(wanted, actual) {
		c.Holds("%s ≤ %s", actual, wanted)
	}
}
