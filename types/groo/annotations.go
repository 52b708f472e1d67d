package groo

import (
	"maps"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/groo"
)

// annotation derives dt ⊢ ⟨type⟩ : ok.
func (c *checker) annotation(annotation ast.Type) {
	switch t := annotation.(type) {
	case *ast.FunctionType:
		c.functionType(t)
	case *ast.TupleType:
		c.tupleType(t)
	case *ast.SimpleType:
		c.simpleType(t)
	}
}

var functionTypeRule = spec.Declare("groo/type/FunctionType", `
	dt ⊢ ⟨type₁⟩ : ok    dt ⊢ ⟨type₂⟩ : ok
	---
	dt ⊢ ⟨type₁ -> type₂⟩ : ok

	Before the arrow, a tuple stands for several parameters, and void for none.
	See: groo report, table 6.14`)

func (c *checker) functionType(t *ast.FunctionType) {
	step := c.Apply(functionTypeRule, t)
	c.annotation(t.From)
	c.annotation(t.To)
	step.Done()
}

var tupleTypeRule = spec.Declare("groo/type/TupleType", `
	dt ⊢ ⟨typeᵢ⟩ : ok
	---
	dt ⊢ ⟨type₁, …, typeₙ⟩ : ok

	A tuple's elements can be any types.
	See: groo report, tables 6.14 and 8.4`)

func (c *checker) tupleType(t *ast.TupleType) {
	step := c.Apply(tupleTypeRule, t)
	for _, element := range t.Elements {
		c.annotation(element)
	}
	step.Done()
}

var simpleTypeRule = spec.Declare("groo/type/SimpleType", `
	id ∈ D(dt)
	---
	dt ⊢ ⟨id⟩ : ok

	A name must denote a primitive type, a class or an enum.
	See: groo report, table 6.14`)

func (c *checker) simpleType(t *ast.SimpleType) {
	step := c.Apply(simpleTypeRule, t)
	if c.named[t.Name] == nil {
		c.Fail(t, "there is no type named %s%s", t.Name, c.Suggest(t.Name, maps.Keys(c.named)))
	}
	step.Done()
}
