// Package tard checks a desugared Tard program by the constraints of the report's chapter 4.
//
// The report gives them in prose, so the rules and their names are sem's own. The
// judgement for expressions is Γ ⊢ e : T, where Γ gives the types of variables.
//
// A variable that a block within the condition of an if or a while declares lingers: it stays in scope for the rest of
// the condition, and in the branches or the body. The rules say so with Γ ▷ e and Γ ⊕ e, which they work out from the
// phrase e. The checker keeps such variables in a second scope instead (scope.go).
package tard

import (
	"maps"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
	ast "github.com/sem-lang/sem/syntax/tard"
	"github.com/sem-lang/sem/types"
)

// unknown is the type of a phrase whose error has been reported. It satisfies every premise.
const unknown ast.Type = "?"

// Checked is a well-typed program, with its types and with its names resolved.
type Checked struct {
	Program *ast.Program
	Main    *ast.Function
	Types   map[ast.Expr]ast.Type
	// Locals has all the variables of a function, in source order.
	Locals map[*ast.Function][]*Variable
	// Variables has the variable that each *ast.Declaration makes, and that each *ast.Var means.
	Variables map[ast.Statement]*Variable
}

type checker struct {
	types.Judge[ast.Type]
	Checked
	environment

	functions map[string]*ast.Function
	function  *ast.Function
}

// Check returns the checked program, or nil if the diagnostics hold an error.
func Check(program *ast.Program, watchers types.Watchers) (*Checked, source.Diagnostics) {
	c := &checker{functions: map[string]*ast.Function{}, Checked: Checked{
		Program: program, Types: map[ast.Expr]ast.Type{},
		Locals: map[*ast.Function][]*Variable{}, Variables: map[ast.Statement]*Variable{},
	}}
	c.Watchers, c.Environment = watchers, c.bindings
	c.program(program)
	return types.Verdict(&c.Checked, c.Diagnostics)
}

var programRule = spec.Declare("tard/type/Program", `
	distinct(name(f₁), …, name(fₙ))    ⊢ fᵢ    find(main; f₁, …, fₙ) = void main() block
	---
	⊢ f₁ … fₙ

	Every function is checked, though only main will run.
	See: Tard report 4.1`)

func (c *checker) program(p *ast.Program) {
	step := c.Apply(programRule, p)
	for _, f := range p.Functions {
		if earlier := c.functions[f.Name.Text]; earlier != nil {
			c.Fail(f.Name, "there is already a function named %s, on line %d", f.Name, earlier.Position().Line)
		} else {
			c.functions[f.Name.Text] = f
		}
		c.definition(f)
	}
	c.Main = c.functions[ast.Main]
	if c.Main == nil {
		c.missingMain(p)
	} else {
		c.Require(c.Main.Result == ast.VoidType, c.Main.Name, "main must have the type void, not %s", c.Main.Result)
	}
	step.Done()
}

func (c *checker) missingMain(p *ast.Program) {
	if near, found := source.Nearest(ast.Main, maps.Keys(c.functions)); found {
		c.Fail(c.functions[near].Name, "the program has no function named main; did you mean main for %s?", near)
		return
	}
	c.Fail(p.Functions[0].Name, "the program has no function named main")
}

var functionRule = spec.Declare("tard/type/Function", `
	∅ ⊢ block : T′    T = void or T = T′
	---
	⊢ T id() block

	A function has the type of its block, except that a void function discards any value.
	See: Tard report 4.2 and 5.1.2`)

func (c *checker) definition(f *ast.Function) {
	c.function, c.Routine, c.environment = f, f.Name.Text, environment{}
	step := c.Apply(functionRule, f)
	actual := c.expr(f.Body)
	if f.Result != ast.VoidType && f != c.functions[ast.Main] { // A main of another type is an error already.
		c.Require(fits(actual, f.Result), f.Name, "%s is declared %s, but its block is %s", f.Name, f.Result, actual)
	}
	step.Done()
}

func fits(actual, wanted ast.Type) bool {
	return actual == wanted || actual == unknown || wanted == unknown
}
