package o

import (
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// signature spells a name with a sequence of types.
func signature[T any](name string, sequence []T, spell func(T) string) string {
	return name + "(" + strings.Join(syntax.Map(sequence, spell), ", ") + ")"
}

// newRoutine is the premises that the parameters are distinct and their types exist.
func (c *checker) newRoutine(name string, parameters []*ast.Declaration, body ast.Command) *Routine {
	c.RequireDistinct(name, syntax.Map(parameters, func(d *ast.Declaration) syntax.Name { return d.Name }))
	return &Routine{
		Name: name, Signature: signature(name, parameters, (*ast.Declaration).Type),
		Parameters: syntax.Map(parameters, c.newVariable), Body: body,
	}
}

func (c *checker) newVariable(d *ast.Declaration) *Variable {
	return &Variable{Name: d.Name.Text, Type: c.declaredType(d)}
}

// header is what the signatures of procedures and methods have in common.
func (c *checker) header(p *ast.Procedure) *Routine {
	r := c.newRoutine(p.Name.Text, p.Parameters, p.Body)
	r.declaration = p
	if p.Result != nil {
		r.Result = c.newVariable(p.Result)
	}
	return r
}

func headerPhrase(p *ast.Procedure) source.Located {
	return source.Implied(signature(p.Name.Text, p.Parameters, (*ast.Declaration).Type), p.Name)
}

var initSignatureRule = spec.Declare("o/type/Init-Signature", `
	distinct(x₁, …, xₙ)    τᵢ ∈ Types
	---
	C ⊢ INIT(τ₁ x₁, …, τₙ xₙ)

	A class's parameters are those of its initialiser. This puts INIT_C(τ₁, …, τₙ) :: Just OBJ C into Γ.
	See: O thesis 7.1.2`)

func (c *checker) initSignature(class *Class) *Routine {
	d := class.Declaration
	phrase := source.Implied(signature(class.Name, d.Parameters, (*ast.Declaration).Type), d.Name)
	step := c.Apply(initSignatureRule, phrase)
	r := c.newRoutine(class.Name, d.Parameters, d.Init)
	r.Name, r.Result = "INIT_"+class.Name, &Variable{Name: ast.This, Type: Type{Class: class.Class}}
	step.Done()
	return r
}

// declareProcedures adds the procedures of one USING list to Γ.
func (c *checker) declareProcedures(procedures []*ast.Procedure) []*Routine {
	list := c.procedures.Open()
	return syntax.Map(procedures, func(p *ast.Procedure) *Routine { return c.procedureSignature(list, p) })
}

var procedureSignatureRule = spec.Declare("o/type/Procedure-Signature", `
	distinct(x₁, …, xₙ)    τᵢ ∈ Types    τ ∈ Types    p(τ₁, …, τₙ) ∉ earlier-procedures
	---
	⊢ PROCEDURE p(τ₁ x₁, …, τₙ xₙ) RETURNS τ r

	This puts p(τ₁, …, τₙ) :: Just τ into Γ, or :: Nothing without RETURNS. It hides an outer procedure
	with the same name and parameter types, and overloads the others.
	See: O thesis 3.3 and 3.5.2`)

func (c *checker) procedureSignature(list types.Level, p *ast.Procedure) *Routine {
	step := c.Apply(procedureSignatureRule, headerPhrase(p))
	defer step.Done()
	r := c.header(p)
	earlier, hides := c.procedures.Lookup(r.Signature)
	if c.procedures.DeclaredSince(list, r.Signature) {
		c.Fail(p.Name, "the procedure %s is already defined at %s", r.Signature, earlier.declaration.Address())
		return r
	}
	c.procedures.Declare(r.Signature, r)
	if !hides {
		others, _ := c.procedureOverloads.Lookup(p.Name.Text)
		c.procedureOverloads.Declare(p.Name.Text, others.with(r))
	}
	return r
}

var methodSignatureRule = spec.Declare("o/type/Method-Signature", `
	distinct(x₁, …, xₙ)    τᵢ ∈ Types    τ ∈ Types    m(τ₁, …, τₙ) ∉ earlier-methods(C)
	m(τ₁, …, τₙ) ∉ inherited(C)
	---
	C ⊢ METHOD m(τ₁ x₁, …, τₙ xₙ) RETURNS τ r

	A method with a new name, or new parameter types, adds to what C and its heirs have.
	See: O thesis 3.5`)

func (c *checker) methodSignature(class *Class, m *ast.Procedure) *Routine {
	step := c.Apply(methodSignatureRule, headerPhrase(m))
	defer step.Done()
	r := c.header(m)
	r.Name, r.Receiver = class.Name+"."+r.Name, &Variable{Name: ast.This, Type: Type{Class: class.Class}}
	switch earlier, owner := c.methods.Lookup(class.Class, r.Signature); owner {
	case class.Class:
		c.Fail(m.Name, "the method %s is already defined at %s", r.Signature, earlier.declaration.Address())
		return r
	case nil:
		others, _ := c.methodOverloads.Lookup(class.Class, m.Name.Text)
		c.methodOverloads.Declare(class.Class, m.Name.Text, others.with(r))
	default:
		step.As(overrideRule)
		c.override(r, earlier, owner)
	}
	c.methods.Declare(class.Class, r.Signature, r)
	return r
}

var overrideRule = spec.Declare("o/type/Override", `
	distinct(x₁, …, xₙ)    τᵢ ∈ Types    τ ∈ Types    m(τ₁, …, τₙ) ∉ earlier-methods(C)
	m(τ₁, …, τₙ) RETURNS υ ∈ inherited(C)    τ <: υ
	---
	C ⊢ METHOD m(τ₁ x₁, …, τₙ xₙ) RETURNS τ r

	An overriding method may narrow the result. It lacks a return parameter exactly when the inherited one does.
	See: O thesis 3.5`)

func (c *checker) override(r, inherited *Routine, owner *types.Class) {
	r.Overrides = inherited
	own, wanted := r.resultType(), inherited.resultType()
	switch name := r.declaration.Name; {
	case own.subtypeOf(wanted):
		c.Holds("%s <: %s", own, wanted)
	case wanted == nothing:
		c.Fail(name, "%s overrides a method of %s that has no return parameter, so it cannot have one",
			r.Signature, owner.Name)
	case own == nothing:
		c.Fail(name, "%s overrides a method of %s that returns %s, so it needs a return parameter",
			r.Signature, owner.Name, wanted)
	default:
		c.Fail(name, "%s overrides a method of %s that returns %s, but %s is not a subtype of that",
			r.Signature, owner.Name, wanted, own)
	}
}
