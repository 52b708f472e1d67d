package cool

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/cool"
)

// feature checks a feature under O_C[SELF_TYPE_C/self].
func (c *checker) feature(feature ast.Feature) {
	scope := c.locals.Open()
	c.locals.Declare(ast.Self, c.selfType())
	switch f := feature.(type) {
	case *ast.Attribute:
		c.Routine = c.class.Name + "." + f.Name.Text
		if f.Init != nil {
			c.attrInit(f)
		} else {
			c.attrNoInit(f)
		}
	case *ast.Method:
		c.Routine = c.class.Name + "." + f.Name.Text
		c.method(f)
	}
	c.Routine = ""
	c.locals.Close(scope)
}

var attrInitRule = spec.Declare("cool/type/Attr-Init", `
	O_C(x) = T₀′    O_C[SELF_TYPE_C/self], M, C ⊢ e₁ : T₁    T₁ ≤ T₀′
	---
	O_C, M, C ⊢ x : T₀ <- e₁ ok

	An attribute's initialiser sees self and every attribute, and must conform to the declared type.
	See: Cool manual 12.2`)

func (c *checker) attrInit(a *ast.Attribute) {
	step := c.Apply(attrInitRule, a)
	declared := c.attributeTypes[a]
	actual := c.expr(a.Init)
	c.requireConforms(c.blame(a.Init, a.Name), a.Init, actual, declared, "")
	step.Done()
}

var attrNoInitRule = spec.Declare("cool/type/Attr-No-Init", `
	---
	O_C, M, C ⊢ x : T ok

	An attribute with no initialiser needs nothing beyond its signature.
	See: Cool manual 12.2`)

func (c *checker) attrNoInit(a *ast.Attribute) { c.Apply(attrNoInitRule, a).Done() }

var methodRule = spec.Declare("cool/type/Method", `
	xᵢ ≠ self    O_C[SELF_TYPE_C/self][T₁/x₁, …, Tₙ/xₙ], M, C ⊢ e : T
	T₀′ = SELF_TYPE_C if T₀ = SELF_TYPE, otherwise T₀    T ≤ T₀′
	---
	O_C, M, C ⊢ f(x₁ : T₁, …, xₙ : Tₙ) : T₀ { e } ok

	A method's body must conform to its return type.
	See: Cool manual 12.2`)

func (c *checker) method(m *ast.Method) {
	step := c.Apply(methodRule, m)
	declared := c.signatures[m]
	for i, formal := range m.Formals {
		c.bind(formal.Name, declared.formals[i])
	}
	actual := c.expr(m.Body)
	c.requireConforms(c.blame(m.Result, m.Name), m.Body, actual, declared.result, ", the return type of "+m.Name.Text)
	step.Done()
}
