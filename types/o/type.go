package o

import (
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// A Type is INT, BOOL or OBJ C, or else Nothing, for a call that gives no value.
type Type struct {
	Class *types.Class // nil unless the type is OBJ C
	basic string
}

var (
	integer = Type{basic: "INT"}
	boolean = Type{basic: "BOOL"}
	nothing = Type{basic: "Nothing"}
	// unknown is the type of a phrase whose error has been reported. It satisfies every premise.
	unknown = Type{basic: "?"}
)

func (t Type) String() string {
	if t.Class != nil {
		return "OBJ " + t.Class.Name
	}
	return t.basic
}

// An optional is a Type as the thesis's derivations write it (7.2).
type optional struct{ Type }

func (t optional) String() string {
	if t.Type == nothing {
		return t.Type.String()
	}
	return "Just " + t.Type.String()
}

func conclude(step types.Step[optional], t Type) Type { return step.Conclude(optional{t}).Type }

// subtypeOf is t <: u (thesis, definition 6).
func (t Type) subtypeOf(u Type) bool {
	if t.Class != nil && u.Class != nil {
		return t.Class.Extends(u.Class) || t.Class.Broken
	}
	return t == u || t == unknown || u == unknown
}

// doubtful reports whether an earlier error has left it unknown what the type's supertypes are.
func (t Type) doubtful() bool { return t == unknown || t.Class != nil && t.Class.Broken }

const noValue = "this call gives no value, so it can only stand after CALL"

// requireSubtype is the premise actual <: declared. The holder is what was declared.
func (c *checker) requireSubtype(at source.Located, actual, declared Type, holder string) {
	const misfit = "%s is not a subtype of %s, the type of %s"
	if c.Require(actual != nothing, at, noValue) &&
		c.Require(actual.subtypeOf(declared), at, misfit, actual, declared, holder) {
		c.Holds("%s <: %s", actual, declared)
	}
}

// requireInteger completes the premise Γ ⊢ e :: Just INT.
func (c *checker) requireInteger(at source.Located, actual Type, role string) {
	if c.Require(actual != nothing, at, noValue) {
		c.Require(actual.subtypeOf(integer), at, "%s must be INT, not %s", role, actual)
	}
}

// declaredType is the premise that a declaration's τ is a type.
func (c *checker) declaredType(d *ast.Declaration) Type {
	if d.Class == nil {
		return integer
	}
	if class := c.RequireClass(c.Hierarchy, *d.Class); class != nil {
		return Type{Class: class}
	}
	return unknown
}
