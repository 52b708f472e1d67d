package groo

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/groo"
)

var emptyArgParamRule = spec.Declare("groo/eval/EmptyArgParam", `
	---
	env₀ ⊢ ⟨ε, ε, env, sto⟩ →pa ⟨env, sto⟩

	A call with no arguments leaves the function's environment as it is.
	Lowering: unit
	See: groo report, table 5.13`)

// function lowers a method or an anonymous function.
func (l *lowerer) function(name string, heading source.Located, params []*ast.Param, stmts []ast.Stmt) *core.Lambda {
	env, breaks := l.env, l.breaks
	b := &block{let: &core.Let{}, tail: true}
	l.env.revisited, l.breaks = true, false
	if len(params) > 0 {
		l.env = environment{innermost: b.let}
	}
	body := l.scope(b, stmts)
	if len(params) == 0 {
		body = core.Seq{end(emptyArgParamRule, heading), body}
	}
	if l.breaks {
		body = &core.Label{Name: returnLabel, Body: body}
	}
	l.env, l.breaks = env, breaks
	names := syntax.Map(params, func(p *ast.Param) string { return p.Name.Text })
	return &core.Lambda{Name: name, Parameters: names, Body: body}
}

var anonymExprRule = spec.Declare("groo/eval/AnonymExpr", `
	---
	env ⊢ ⟨(param) -> type: S, sto⟩ →e ⟨(S, param, env), sto⟩

	A function is its code with the environment, so it shares the variables around it.
	If it can be reached twice in one environment, the lowering keeps it in a hidden variable or field, so that it
	is equal to itself.
	Lowering: λ(…). body(param, S), or if same(y, unit) then y := λ(…). body(param, S) else y, or
	if same(%self′→y, unit) then %self′→y := λ(…). body(param, S) else (%self′→y)
	See: groo report, table 5.10`)

func (l *lowerer) anonymExpr(e *ast.Function) core.Term {
	function := l.function("anonymous function", e.Result, e.Params, e.Body)
	return lower.Mark(anonymExprRule, e, l.oncePerEnvironment(function))
}

func (l *lowerer) call(e *ast.Call) core.Term {
	switch callee := l.Uses[e.Callee]; {
	case callee != nil && callee.Kind == check.Constructor:
		return l.constructExpr(e, callee)
	case callee != nil && callee.Kind == check.Library:
		return l.libraryExpr(e)
	}
	return l.callExpr(e)
}

var constructExprRule = spec.Declare("groo/eval/ConstructExpr", `
	env ⊢ ⟨e, sto⟩ →e ⟨(id, parent, members, env₀), sto₀⟩    (members₁, …, membersₙ) = lineage(parent, members)
	(envᵢ, stoᵢ′) = allocate(membersᵢ, envᵢ₋₁, stoᵢ₋₁)    envᵢ ⊢ ⟨methods(membersᵢ), stoᵢ′⟩ →m stoᵢ
	sto₀″ = stoₙ    envᵢ ⊢ ⟨fields(membersᵢ), stoᵢ₋₁″⟩ →m stoᵢ″
	---
	env ⊢ ⟨e(), sto⟩ →e ⟨(id, envₙ), stoₙ″⟩

	Each class from the oldest ancestor down adds its members to the environment, and stores its methods. Only then
	are the fields initialised, in the same order. A class's code sees no name that an heir adds.
	Where e names the class, ⟦e⟧ is its template. Any other such call is lowered as for CallExpr.
	Lowering: new ⟦e⟧
	See: groo report, table 5.9`)

func (l *lowerer) constructExpr(e *ast.Call, class *check.Variable) core.Term {
	return lower.Mark(constructExprRule, e, &core.New{Template: l.callee(e, lower.Class(class.Name))})
}

var callExprRule = spec.Declare("groo/eval/CallExpr", `
	env ⊢ ⟨e, sto⟩ →e ⟨(S, param, env₁), sto₁⟩    env ⊢ ⟨param, arg, env₁, sto₁⟩ →pa ⟨env₂, sto₂⟩
	⟨S, env₂, sto₂⟩ →s ⟨r, sto′⟩    v = void if r = ε, otherwise r
	---
	env ⊢ ⟨e(arg), sto⟩ →e ⟨v, sto′⟩

	The function comes first, then the arguments. The body runs in the function's own environment.
	In the lowerings, the ellipsis is the terms of the arguments. Where e names a method, ⟦e⟧ is its object.
	Lowering: apply(⟦e⟧, …), or ⟦e⟧.name(e)(…)
	See: groo report, table 5.9`)

func (l *lowerer) callExpr(e *ast.Call) core.Term {
	if named := l.Uses[e.Callee]; named != nil && named.Kind == check.Method {
		request := &core.Request{Receiver: l.callee(e, self), Name: named.Name, Arguments: l.args(e.Args)}
		return lower.Mark(callExprRule, e, request)
	}
	return lower.Mark(callExprRule, e, &core.Apply{Function: l.expr(e.Callee), Arguments: l.args(e.Args)})
}

// callee derives the first premise of a call that names its function, without making the function a value.
func (l *lowerer) callee(e *ast.Call, holder core.Term) core.Term {
	return lower.MarkStatement(varExprRule, e.Callee, l.access(e.Callee, holder))
}

var seqArgParamRule = spec.Declare("groo/eval/SeqArgParam", `
	env₀ ⊢ ⟨e, sto⟩ →e ⟨v, sto₁⟩    l = newloc(sto₁)    env₀ ⊢ ⟨param, arg, env[id ↦ l], sto₁[l ↦ v]⟩ →pa ⟨env′, sto′⟩
	---
	env₀ ⊢ ⟨type id, param, e, arg, env, sto⟩ →pa ⟨env′, sto′⟩

	Arguments are evaluated from left to right in the caller's environment, and passed by value.
	Lowering: ⟦e⟧
	See: groo report, table 5.13`)

var argParamRule = spec.Declare("groo/eval/ArgParam", `
	env₀ ⊢ ⟨e, sto⟩ →e ⟨v, sto₁⟩    l = newloc(sto₁)
	---
	env₀ ⊢ ⟨type id, e, env, sto⟩ →pa ⟨env[id ↦ l], sto₁[l ↦ v]⟩

	The last argument completes the environment of the body.
	Lowering: ⟦e⟧
	See: groo report, table 5.13`)

func (l *lowerer) args(args []ast.Expr) []core.Term {
	return syntax.Map(args, func(arg ast.Expr) core.Term {
		if arg == args[len(args)-1] {
			return lower.MarkStatement(argParamRule, arg, l.expr(arg))
		}
		return item(seqArgParamRule, arg, l.expr(arg))
	})
}
