package tard

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/tard"
	"github.com/sem-lang/sem/types"
)

// A Variable is what a declaration makes.
type Variable struct {
	Name syntax.Name
	Type ast.Type
	// Outlives says that the variable lingers in a condition, and is used after its own block has ended.
	Outlives bool

	block *ast.Block
}

func (x *Variable) String() string { return x.Type.String() }

// An environment is Γ.
type environment struct {
	variables types.Scope[*Variable]
	// lingering has the variables of finished blocks within a condition. They hide nothing in variables.
	lingering   types.Scope[*Variable]
	inCondition bool

	// declared has a declaration of each name in the function, once an error needs a hint.
	declared map[string]*ast.Declaration
}

func (g *environment) bindings() []spec.Binding {
	var bindings []spec.Binding
	for _, b := range types.Bindings(&g.lingering) {
		if _, hidden := g.variables.Lookup(b.Name); !hidden {
			bindings = append(bindings, b)
		}
	}
	return append(bindings, types.Bindings(&g.variables)...)
}

// lookup is Γ(x).
func (c *checker) lookup(e *ast.Var) ast.Type {
	x, found := c.variables.Lookup(e.Name)
	if !found {
		if x, found = c.lingering.Lookup(e.Name); !found {
			c.Fail(e, "there is no variable named %s here%s", e.Name, c.hint(e))
			return unknown
		}
		x.Outlives = true
	}
	c.Variables[e] = x
	return x.Type
}

func (c *checker) hint(e *ast.Var) string {
	if c.declared == nil {
		c.declared = declarationsIn(c.function)
	}
	switch d := c.declared[e.Name]; {
	case d != nil && d.Start > e.Start:
		return fmt.Sprintf("; it is not declared until line %d", d.Position().Line)
	case d != nil:
		return fmt.Sprintf("; the one declared on line %d is out of scope", d.Position().Line)
	case c.functions[e.Name] != nil:
		return "; a function cannot be used in an expression"
	}
	return c.Suggest(e.Name, c.variables.Names(), c.lingering.Names(), slices.Values([]string{"true", "false"}))
}

func declarationsIn(f *ast.Function) map[string]*ast.Declaration {
	declared := map[string]*ast.Declaration{}
	syntax.Walk(f, func(node syntax.Node) bool {
		if d, ok := node.(*ast.Declaration); ok {
			declared[d.Name.Text] = d
		}
		return true
	})
	return declared
}

var declarationRule = spec.Declare("tard/type/Declaration", `
	T ≠ void    x ∉ local(Γ)
	---
	Γ ⊢ T x ⊣ Γ[x ↦ T]

	From its declaration to the end of its block, a variable hides any other of its name.
	See: Tard report 4.5`)

func (c *checker) declaration(d *ast.Declaration, block *ast.Block) {
	step := c.Apply(declarationRule, d)
	x := &Variable{Name: d.Name, Type: d.Type, block: block}
	if !c.Require(d.Type != ast.VoidType, d, "the variable %s cannot be void", d.Name) {
		x.Type = unknown
	}
	if earlier, found := c.variables.Lookup(d.Name.Text); found && earlier.block == block {
		c.Fail(d.Name, "this block already declares %s, on line %d", d.Name, earlier.Name.Position().Line)
		x.Type = unknown
	}
	c.variables.Declare(d.Name.Text, x)
	c.Binds(d.Name.Text, x.Type)
	c.Variables[d], c.Locals[c.function] = x, append(c.Locals[c.function], x)
	step.Done()
}

// eachDeclared visits the variables that a checked block declares.
func (c *checker) eachDeclared(block *ast.Block, visit func(name string, x *Variable)) {
	for _, s := range block.Statements {
		if d, ok := s.(*ast.Declaration); ok {
			visit(d.Name.Text, c.Variables[d])
		}
	}
}

// underCondition derives cond(Γ) ⊢ test : bool, and then the premises that have the environment Γ ⊕ test.
func (c *checker) underCondition(test ast.Expr, role string, premises func()) {
	defer c.variables.Close(c.variables.Open())
	defer c.lingering.Close(c.lingering.Open())
	defer func(outer bool) { c.inCondition = outer }(c.inCondition)
	c.inCondition = true
	c.expect(test, ast.BoolType, role)
	c.inCondition = false
	if block, ok := test.(*ast.Block); ok {
		c.eachDeclared(block, c.variables.Declare)
	}
	premises()
}
