package cool

import (
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
)

// A signature is M(C, f).
type signature struct {
	formals []Type
	result  Type
}

func (s *signature) String() string {
	return "(" + strings.Join(syntax.Map(s.formals, Type.String), ", ") + ") : " + s.result.String()
}

// declareFeatures adds the current class's features to O_C and M.
func (c *checker) declareFeatures() {
	if basic, ok := basicClassNamed(c.class.Name); ok {
		c.declareBasicMethods(basic)
		return
	}
	for _, feature := range c.Declarations[c.class.Name].Features {
		switch f := feature.(type) {
		case *ast.Attribute:
			c.attributeSignature(f)
		case *ast.Method:
			c.methodSignature(f)
		}
	}
}

var attributeSignatureRule = spec.Declare("cool/type/Attr-Signature", `
	T ∈ Classes ∪ {SELF_TYPE}    x ≠ self    x ∉ earlier-attributes(C)
	---
	C ⊢ x : T

	An attribute cannot be defined twice, nor redefined in an heir.
	See: Cool manual 3.1, 5 and 7.2`)

func (c *checker) attributeSignature(a *ast.Attribute) {
	step := c.Apply(attributeSignatureRule, a.Name.Through(a.Type))
	declared := c.resolve(a.Type)
	c.attributeTypes[a] = declared
	if c.Require(a.Name.Text != ast.Self, a.Name, "an attribute cannot be named self") {
		c.declareAttribute(a, declared)
	}
	step.Done()
}

// declareAttribute is the premise x ∉ earlier-attributes(C).
func (c *checker) declareAttribute(a *ast.Attribute, declared Type) {
	_, owner := c.attributes.Lookup(c.class, a.Name.Text)
	switch {
	case owner == c.class:
		c.Fail(a.Name, "%s already has an attribute named %s", owner.Name, a.Name)
	case owner != nil:
		c.Fail(a.Name, "the attribute %s is inherited from %s and cannot be redefined", a.Name, owner.Name)
		c.attributes.Declare(c.class, a.Name.Text, unknown)
	default:
		c.attributes.Declare(c.class, a.Name.Text, declared)
	}
}

var methodSignatureRule = spec.Declare("cool/type/Method-Signature", `
	distinct(x₁, …, xₙ)    Tᵢ ∈ Classes    T₀ ∈ Classes ∪ {SELF_TYPE}    f ∉ earlier-methods(C)
	signature(parent(C), f) = (T₁, …, Tₙ, T₀) if f ∈ all-methods(parent(C))
	---
	C ⊢ f(x₁ : T₁, …, xₙ : Tₙ) : T₀

	A method that overrides another keeps its signature exactly.
	See: Cool manual 3.1, 4.1 and 6`)

func (c *checker) methodSignature(m *ast.Method) {
	step := c.Apply(methodSignatureRule, m.Name.Through(m.Result))
	defer step.Done()
	c.RequireDistinct(m.Name.Text, syntax.Map(m.Formals, func(f *ast.Formal) syntax.Name { return f.Name }))
	own := &signature{}
	for _, formal := range m.Formals {
		own.formals = append(own.formals, c.resolveClass(formal.Type, "the type of a parameter"))
	}
	own.result = c.resolve(m.Result)
	c.signatures[m] = own
	inherited, owner := c.methods.Lookup(c.class, m.Name.Text)
	if !c.Require(owner != c.class, m.Name, "%s already has a method named %s", c.class.Name, m.Name) {
		return
	}
	c.methods.Declare(c.class, m.Name.Text, own)
	if inherited != nil {
		at, differs := own.difference(inherited, m)
		c.Require(!differs, c.blame(m.Name, at), "%s%s overrides %s.%s%s, so it must have the same signature",
			m.Name, own, owner.Name, m.Name, inherited)
	}
}

// difference finds the first part of the method m, whose signature this is, that is not as in another signature.
func (s *signature) difference(other *signature, m *ast.Method) (at syntax.Name, found bool) {
	same := func(t, u Type) bool { return t == u || t == unknown || u == unknown || t.isSelf && u.isSelf }
	switch {
	case !same(s.result, other.result):
		return m.Result, true
	case len(s.formals) != len(other.formals):
		return m.Name, true
	}
	for i, formal := range m.Formals {
		if !same(s.formals[i], other.formals[i]) {
			return formal.Type, true
		}
	}
	return m.Name, false
}
