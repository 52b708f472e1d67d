// Package groo checks a desugared groo program by the rules of the report's chapter 6.
//
// In the judgement dt, dv ⊢ ⟨e⟩ : T, dt gives the types that names denote, and dv
// the variables, each with a type and the right to read or write it. The tables are
// built first and without complaint (tables.go); the rules then find every error.
// The report has no rules for inheritance, so T ≤ T′ stands where it has T = T′.
package groo

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// The names of the class and the member that a run starts with.
const (
	MainClass = "MainClass"
	Main      = "main"
)

// Checked is a well-typed program, with what a back end needs to know of it.
type Checked struct {
	Program *ast.Program
	Classes *types.Hierarchy
	// Globals has the constructors, the enums and the library.
	Globals map[string]*Variable
	// Types has the type of each expression.
	Types map[ast.Expr]Type
	// Uses has the variable that each *ast.Var and *ast.Attribute names.
	Uses map[ast.Expr]*Variable
	// Declared has the variable that each class, enum, label, member, parameter and *ast.VarDecl declares.
	Declared map[syntax.Node]*Variable

	members types.Members[*Variable]
}

// Member returns the member that a class declares or inherits, or nil.
func (c *Checked) Member(class *types.Class, name string) *Variable {
	member, _ := c.members.Lookup(class, name)
	return member
}

type checker struct {
	types.Judge[Type]
	Checked
	inference

	named    map[string]Type // dt
	class    *types.Class    // the class whose members are in dv
	locals   types.Scope[*Variable]
	function function
}

// Check returns the checked program, or nil if the diagnostics hold an error.
func Check(program *ast.Program, watchers types.Watchers) (*Checked, source.Diagnostics) {
	c := &checker{Checked: Checked{
		Program: program, Globals: map[string]*Variable{},
		Types: map[ast.Expr]Type{}, Uses: map[ast.Expr]*Variable{}, Declared: map[syntax.Node]*Variable{},
	}}
	c.Watchers, c.Environment = watchers, c.environment
	c.program(program)
	return types.Verdict(&c.Checked, c.Diagnostics)
}

var programRule = spec.Declare("groo/type/groo", `
	dt = dt_d(decls, std)    dv = dv_t(decls, dt, library)    dt, dv ⊢ ⟨decls⟩ : ok
	dt(MainClass) = (MainClass, members)    dv_m(members, dt, {})(main) = (R, void → T)
	---
	⟨decls⟩ : ok

	Every class and enum is in scope in all the others, and there is a main to call.
	See: groo report, table 6.3`)

func (c *checker) program(p *ast.Program) {
	step := c.Apply(programRule, source.Implied("program", p))
	c.buildTables(p.Decls)
	for _, decl := range p.Decls {
		switch d := decl.(type) {
		case *ast.Class:
			c.classDecl(d)
		case *ast.Enum:
			c.enumDecl(d)
		}
	}
	c.emptyDecl(p.Decls[len(p.Decls)-1])
	c.requireMain(p)
	step.Done()
}

func (c *checker) requireMain(p *ast.Program) {
	class := c.Classes.Class(MainClass)
	if class == nil {
		c.Fail(p.Decls[0].Declares(), "the program has no class %s, whose %s() would start it", MainClass, Main)
		return
	}
	main := c.Member(class, Main)
	if main == nil {
		c.Require(class.Broken, c.Declaration(class).Name, "%s has no method %s()", MainClass, Main)
		return
	}
	c.Require(Conforms(main.Type, &Function{Result: Unknown}), main.Declaration,
		"%s must be a function with no parameters, but its type is %s", Main, main.Type)
}
