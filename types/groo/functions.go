package groo

import (
	"fmt"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
)

// A function is the method or anonymous function whose body is being checked.
type function struct {
	name    string
	heading source.Span
	result  Type // T_ret
}

// functionBody is the premises that methods and anonymous functions share.
func (c *checker) functionBody(f function, params []*ast.Param, body []ast.Stmt) {
	scope, outer := c.locals.Open(), c.function
	c.function = f
	c.params(params)
	c.block(body, true)
	c.function = outer
	c.locals.Close(scope)
}

var anonymExprRule = spec.Declare("groo/type/AnonymExpr", `
	dt ⊢ ⟨type⟩ : ok    dt, dv ⊢ ⟨param⟩ : ok
	dv′ = dv_p(param, dt, dv)[T_ret ↦ T_t(type, dt)][impRet ↦ True]    dt, dv′ ⊢ ⟨S⟩ : ok
	---
	dt, dv ⊢ ⟨(param) -> type: S⟩ : Tp_p(param, dt) → T_t(type, dt)

	An anonymous function is checked as a method is, with the variables around it still in scope.
	See: groo report, table 6.8`)

func (c *checker) anonymExpr(e *ast.Function) Type {
	step := c.Apply(anonymExprRule, e)
	c.annotation(e.Result)
	t := c.signature(e.Params, e.Result)
	c.functionBody(function{"the anonymous function", e.Through(e.Result), t.Result}, e.Params, e.Body)
	return step.Conclude(t)
}

var seqParamRule = spec.Declare("groo/type/SeqParam", `
	dt ⊢ ⟨type⟩ : ok    id ∉ D(dv)    dt, dv[id ↦ ({Read, Write}, T_t(type, dt))] ⊢ ⟨param⟩ : ok
	---
	dt, dv ⊢ ⟨type id, param⟩ : ok

	A parameter takes a name that is not in scope, and the later ones cannot take it again.
	See: groo report, table 6.12`)

var paramRule = spec.Declare("groo/type/Param", `
	dt ⊢ ⟨type⟩ : ok    id ∉ D(dv)
	---
	dt, dv ⊢ ⟨type id⟩ : ok

	The last parameter takes a name that is not in scope.
	See: groo report, table 6.12`)

var emptyParamRule = spec.Declare("groo/type/EmptyParam", `
	---
	dt, dv ⊢ ⟨ε⟩ : ok

	A function need have no parameters.
	See: groo report, table 6.12`)

func (c *checker) params(params []*ast.Param) {
	if len(params) == 0 {
		c.Apply(emptyParamRule, ast.Empty(c.function.heading)).Done()
	}
	each(c, params, seqParamRule, paramRule, func(p *ast.Param) {
		c.annotation(p.Type)
		c.bind(p.Name, &Variable{Name: p.Name.Text, Kind: Parameter, Type: c.denoted(p.Type), Declaration: p})
	})
}

// each derives a list by one rule for an item that others follow, and another for the last.
func each[Item source.Located](c *checker, items []Item, followed, last *spec.Rule, premises func(Item)) {
	for i, item := range items {
		c.listStep(item, i == len(items)-1, followed, last, func() { premises(item) })
	}
}

// listStep is the step for one item of a list. Unless the item is the last, the rest of the list is its last premise.
func (c *checker) listStep(item source.Located, isLast bool, followed, last *spec.Rule, premises func()) {
	if isLast {
		defer c.Apply(last, item).Done()
	} else {
		defer c.Apply(followed, item).Continue()
	}
	premises()
}

var callExprRule = spec.Declare("groo/type/CallExpr", `
	dt, dv ⊢ ⟨e⟩ : (T₁ × … × Tₙ) → T    dt, dv ⊢ ⟨arg⟩ : ok
	Tp_a(arg, dt, dv) = T₁′ × … × Tₙ′    Tᵢ′ ≤ Tᵢ
	---
	dt, dv ⊢ ⟨e(arg)⟩ : T

	There is one argument for each parameter, and it conforms. A class is a function with no parameters.
	See: groo report, table 6.8`)

func (c *checker) callExpr(e *ast.Call) Type {
	step := c.Apply(callExprRule, e)
	callee := c.expr(e.Callee)
	c.args(e)
	f, isFunction := callee.(*Function)
	if !isFunction {
		c.Require(callee == Unknown, e.Callee, "only a function can be called, and this has the type %s", callee)
		return step.Conclude(Unknown)
	}
	c.requireArgs(e, f)
	return step.Conclude(f.Result)
}

func (c *checker) requireArgs(e *ast.Call, f *Function) {
	callee := "the function"
	if v := c.Uses[e.Callee]; v != nil {
		callee = v.Name
	}
	if len(e.Args) != len(f.Params) {
		c.Fail(e, "%s has the type %s, so it takes %s, not %d",
			callee, f, source.Count(len(f.Params), "argument"), len(e.Args))
		return
	}
	for i, arg := range e.Args {
		c.requireConforms(arg, c.Types[arg], f.Params[i], fmt.Sprintf("the type of parameter %d of %s", i+1, callee))
	}
}

var seqArgRule = spec.Declare("groo/type/SeqArg", `
	dt, dv ⊢ ⟨e⟩ : T    dt, dv ⊢ ⟨arg⟩ : ok
	---
	dt, dv ⊢ ⟨e, arg⟩ : ok

	Each argument has a type.
	See: groo report, table 6.11`)

var argRule = spec.Declare("groo/type/Arg", `
	dt, dv ⊢ ⟨e⟩ : T
	---
	dt, dv ⊢ ⟨e⟩ : ok

	The last argument has a type.
	See: groo report, table 6.11`)

var emptyArgRule = spec.Declare("groo/type/EmptyArg", `
	---
	dt, dv ⊢ ⟨ε⟩ : ok

	A call need have no arguments.
	See: groo report, table 6.11`)

func (c *checker) args(e *ast.Call) {
	if len(e.Args) == 0 {
		c.Apply(emptyArgRule, ast.Empty(e)).Done()
	}
	each(c, e.Args, seqArgRule, argRule, func(arg ast.Expr) { c.expr(arg) })
}
