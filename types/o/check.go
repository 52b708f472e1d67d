// Package o checks an O program.
//
// Calls, expressions, terms and factors follow the rules of the thesis's section 7.2, under their names there.
// Their judgement is Γ ⊢ e :: τ, where Γ holds the tables of variables, procedures and classes. The other
// rules put into the same form what the thesis says in prose and pseudocode. For a command the judgement is
// Γ ⊢ c ⊣ Γ′, where Γ′ is the context of the commands that follow it.
package o

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

type checker struct {
	types.Judge[optional]
	Checked

	variables types.Scope[*Variable]
	fields    types.Members[*Field]
	class     *Class // the one whose method or initialiser is being checked

	// Routines by signature, and the signatures that share a name.
	procedures         types.Scope[*Routine]
	procedureOverloads types.Scope[*overloads]
	methods            types.Members[*Routine]
	methodOverloads    types.Members[*overloads]
}

// Check returns the checked program, or nil if the diagnostics hold an error.
func Check(program *ast.Program, watchers types.Watchers) (*Checked, source.Diagnostics) {
	c := &checker{Checked: Checked{
		Program: program, Classes: map[string]*Class{},
		Variables: map[syntax.Node]*Variable{}, Fields: map[*ast.Field]*Field{}, Callees: map[syntax.Node]*Routine{},
	}}
	c.Watchers = watchers
	c.Environment = func() []spec.Binding { return types.Bindings(&c.variables) }
	c.program(program)
	return types.Verdict(&c.Checked, c.Diagnostics)
}

var programRule = spec.Declare("o/type/Program", `
	⊢ heading(classᵢ)    members(class₁ … classₙ) = (C₁.member₁, …, Cₖ.memberₖ)    Cₕ ⊢ memberₕ
	⊢ header(procedureⱼ)    Γ = declare(initialisers(class₁ … classₙ); procedure₁ … procedureₘ)
	Γ ⊢ classᵢ    Γ ⊢ procedureⱼ    Γ ⊢ c ⊣ Γ′
	---
	⊢ USING [ class₁ … classₙ procedure₁ … procedureₘ ] DO c

	The tables are complete before any body is checked, so a declaration may refer to a later one.
	See: O thesis 3.3, 7.1.1 and 7.4`)

func (c *checker) program(p *ast.Program) {
	step := c.Apply(programRule, source.Implied("program", p))
	c.arrangeClasses(p.Classes)
	for _, class := range p.Classes {
		c.heading(class)
	}
	for _, class := range c.Hierarchy.Ordered {
		c.declareMembers(c.Classes[class.Name])
	}
	c.Procedures = c.declareProcedures(p.Procedures)
	for _, declaration := range p.Classes {
		if class := c.Classes[declaration.Name.Text]; class.Declaration == declaration {
			c.classBody(class)
		}
	}
	for _, procedure := range c.Procedures {
		c.procedure(procedure)
	}
	c.command(p.Main)
	step.Done()
}

// bind makes Γ[x :: τ], until the scope is closed.
func (c *checker) bind(x *Variable) {
	if shadowed, found := c.variables.Lookup(x.Name); found {
		x.Shadows = shadowed.Shadows + 1
	}
	c.variables.Declare(x.Name, x)
	c.Binds(x.Name, x.Type)
}

// lookup finds x :: τ in Γ.
func (c *checker) lookup(e *ast.Var) Type {
	x, found := c.variables.Lookup(e.Name)
	if !found {
		c.Fail(e, "there is no variable named %s%s", e.Name, c.variableHint(e.Name))
		return unknown
	}
	c.Variables[e] = x
	return x.Type
}

func (c *checker) variableHint(name string) string {
	if c.class != nil {
		if _, owner := c.fields.Lookup(c.class.Class, name); owner != nil {
			return "; the field is reached only through an object, as in this." + name
		}
	}
	if _, found := c.procedureOverloads.Lookup(name); found {
		return "; to call the procedure, write " + name + "(…)"
	}
	if name == ast.This {
		return "; only the body of a method or initialiser starts with one"
	}
	return c.Suggest(name, c.variables.Names())
}
