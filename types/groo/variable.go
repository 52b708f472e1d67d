package groo

import (
	"maps"
	"math/big"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/types"
)

// A Variable is what dv knows of a name. Methods, classes and enums are read-only variables.
type Variable struct {
	Name string
	Kind Kind
	Type Type
	// Declaration is the node that declares the variable. A library function has none.
	Declaration syntax.Node
	Owner       *types.Class // the class that declares a member
	Value       *big.Int     // of a label

	earlier *Variable // a member of the same name, declared before this one or inherited
}

// A Kind says how a variable was declared. Its text is what messages call it.
type Kind string

// The kinds of variable.
const (
	Local       Kind = "a variable"
	Parameter   Kind = "a parameter"
	Field       Kind = "a field"
	Method      Kind = "a method"
	Constructor Kind = "a class"
	EnumObject  Kind = "an enum"
	Label       Kind = "a label"
	Library     Kind = "a library function"
)

// Writable is Write ∈ R.
func (v *Variable) Writable() bool { return v.Kind == Local || v.Kind == Parameter || v.Kind == Field }

// A variableType is the report's vt: a type, with the right to read it and perhaps to write it.
type variableType struct {
	Type
	writable bool
}

func (v *Variable) variableType() variableType { return variableType{v.Type, v.Writable()} }

func (vt variableType) String() string {
	if vt.writable {
		return "({Read, Write}, " + vt.Type.String() + ")"
	}
	return "({Read}, " + vt.Type.String() + ")"
}

func (v *Variable) String() string { return v.Type.String() }

// unknownVariable stands for one that could not be found.
func unknownVariable(name string) *Variable { return &Variable{Name: name, Kind: Field, Type: Unknown} }

// lookup is dv(id), or nil.
func (c *checker) lookup(name string) *Variable {
	if v, found := c.locals.Lookup(name); found {
		return v
	}
	if c.class != nil {
		if v := c.Member(c.class, name); v != nil {
			return v
		}
	}
	return c.Globals[name]
}

// bind is the side condition id ∉ D(dv), and makes dv[id ↦ vt] until the scope is closed.
func (c *checker) bind(name syntax.Name, v *Variable) {
	if other := c.lookup(name.Text); other != nil {
		c.Fail(name, "%s is already the name of %s%s, and no name in scope can be declared again",
			name, other.Kind, other.place())
	}
	c.Declared[v.Declaration] = v
	c.locals.Declare(name.Text, v)
	c.Binds(name.Text, v)
}

// place says where a variable is declared, for a message.
func (v *Variable) place() string {
	if v.Declaration == nil {
		return ""
	}
	return " (" + v.Declaration.Where().Address() + ")"
}

func (c *checker) suggestVariable(name string) string {
	switch name {
	case "this", "self":
		return "; a method reaches the members of its object by their names alone"
	case "true", "false":
		return "; the truth values are True and False"
	}
	return c.Suggest(name, c.locals.Names(), c.members.Names(c.class), maps.Keys(c.Globals))
}

// environment is dv without its classes, enums and library, for a derivation.
func (c *checker) environment() []spec.Binding {
	var bindings []spec.Binding
	if c.class != nil {
		for _, name := range slices.Sorted(c.members.Names(c.class)) {
			bindings = append(bindings, spec.Binding{Name: name, Value: c.Member(c.class, name).String()})
		}
	}
	return append(bindings, types.Bindings(&c.locals)...)
}
