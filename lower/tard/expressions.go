package tard

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/tard"
	check "github.com/sem-lang/sem/types/tard"
)

// expr is ⟦e⟧.
func (l *lowerer) expr(expr ast.Expr) core.Term {
	switch e := expr.(type) {
	case *ast.Int:
		return literal(e, core.Int(e.Value()))
	case *ast.Bool:
		return literal(e, core.Bool(e.Value))
	case *ast.Char:
		return literal(e, core.String(e.Value))
	case *ast.String:
		return literal(e, core.String(e.Value))
	case *ast.Var:
		return l.variable(e)
	case *ast.Assign:
		return l.assign(e)
	case *ast.Block:
		return l.block(e)
	case *ast.Read:
		if len(e.Targets) == 1 {
			return l.readOne(e, e.Targets[0])
		}
		return l.readMany(e)
	case *ast.Write:
		if len(e.Arguments) == 1 {
			return l.writeOne(e, e.Arguments[0])
		}
		return l.writeMany(e)
	case *ast.If:
		return l.conditional(e)
	case *ast.While:
		return l.loop(e)
	case *ast.Unary:
		return l.unary(e)
	case *ast.Binary:
		return l.binary(e)
	}
	panic(fmt.Sprintf("no lowering for %T", expr))
}

var literalRule = spec.Declare("tard/eval/Literal", `
	v = value(c)
	---
	⟨c, σ⟩ ⇓ ⟨v, σ⟩

	A literal is its own value. An integer that does not fit 32 bits wraps.
	Lowering: constant(c)
	See: Tard report 4.8`)

func literal(e ast.Expr, v core.Const) core.Term { return lower.Mark(literalRule, e, v) }

var varRule = spec.Declare("tard/eval/Var", `
	σ(x) = v
	---
	⟨x, σ⟩ ⇓ ⟨v, σ⟩

	A variable gives what it holds, with a caveat if it has not been assigned since its declaration.
	Lowering: x, or if assigned(x) then x else {caveat(_); x}
	See: Tard report 4.9`)

func (l *lowerer) variable(e *ast.Var) core.Term { return l.mark(varRule, e, l.load(e)) }

var assignRule = spec.Declare("tard/eval/Assign", `
	⟨e, σ⟩ ⇓ ⟨v, σ₁⟩
	---
	⟨x = e, σ⟩ ⇓ ⟨v, σ₁[x ↦ v]⟩

	An assignment stores the value of its right side, and has that value.
	Lowering: x := ⟦e⟧, or {x := ⟦e⟧; _; x}
	See: Tard report 4.9`)

func (l *lowerer) assign(e *ast.Assign) core.Term {
	return l.mark(assignRule, e, l.store(l.Variables[e.Target], l.expr(e.Value)))
}

// store assigns to a variable, and then does whatever the caveats need.
func (l *lowerer) store(x *check.Variable, value core.Term) core.Term {
	assignment := &core.Assign{Name: l.names[x], Value: value}
	after := slices.Concat(l.setFlag(x, true), l.effect(l.depthOf[x]))
	switch len(after) {
	case 0:
		return assignment
	case 1:
		return core.Seq{assignment, after[0], core.Var(l.names[x])}
	}
	return core.Seq{assignment, after, core.Var(l.names[x])}
}

var declarationRule = spec.Declare("tard/eval/Declaration", `
	---
	⟨T x, σ⟩ ⇓ σ

	A declaration does nothing: in a loop, its variable keeps the value from the turn before.
	Lowering: {}, or {assigned(x) := false}
	See: Tard report 5.1.3`)

func (l *lowerer) declaration(d *ast.Declaration) core.Term {
	x := l.Variables[d]
	l.declare(x)
	return lower.MarkStatement(declarationRule, d, l.setFlag(x, false))
}

var blockRule = spec.Declare("tard/eval/Block", `
	v₀ = void    ⟨dᵢ, σᵢ₋₁⟩ ⇓ σᵢ if sᵢ = dᵢ    vᵢ = vᵢ₋₁ if sᵢ = dᵢ
	⟨eᵢ, σᵢ₋₁⟩ ⇓ ⟨vᵢ, σᵢ⟩ if sᵢ = eᵢ
	---
	⟨{ s₁; …; sₙ; }, σ₀⟩ ⇓ ⟨vₙ, σₙ⟩

	A block runs its statements in order, and has the value of its last expression.
	The second lowering holds that value while any declarations after it are passed.
	Lowering: {⟦s₁⟧; …; ⟦sₙ⟧}, or let %v = {⟦s₁⟧; …} in {…; %v}
	See: Tard report 4.3`)

func (l *lowerer) block(e *ast.Block) core.Term {
	var terms core.Seq
	upToValue := len(e.Statements)
	for i, statement := range e.Statements {
		switch s := statement.(type) {
		case *ast.Declaration:
			terms = append(terms, l.declaration(s))
		case ast.Expr:
			terms, upToValue = append(terms, l.expr(s)), i+1
		}
	}
	if upToValue == len(terms) {
		return l.mark(blockRule, e, terms)
	}
	return l.mark(blockRule, e, lower.Let(string(held), terms[:upToValue], append(terms[upToValue:], held)))
}

// held names a value that is needed after something else has been done.
const held = core.Var("%v")

var ifTrueRule = spec.Declare("tard/eval/If-True", `
	⟨e₁, σ⟩ ⇓ ⟨true, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨v, σ₂⟩    v′ = v if type(e₂) = type(e₃), otherwise void
	---
	⟨if (e₁) e₂ else e₃, σ⟩ ⇓ ⟨v′, σ₂⟩

	A true condition chooses the first branch.
	Lowering: if ⟦e₁⟧ then ⟦e₂⟧ else ⟦e₃⟧
	See: Tard report 4.11`)

var ifFalseRule = spec.Declare("tard/eval/If-False", `
	⟨e₁, σ⟩ ⇓ ⟨false, σ₁⟩    ⟨e₃, σ₁⟩ ⇓ ⟨v, σ₂⟩    v′ = v if type(e₂) = type(e₃), otherwise void
	---
	⟨if (e₁) e₂ else e₃, σ⟩ ⇓ ⟨v′, σ₂⟩

	A false condition chooses the second branch.
	Lowering: if ⟦e₁⟧ then ⟦e₂⟧ else ⟦e₃⟧
	See: Tard report 4.11`)

func (l *lowerer) conditional(e *ast.If) core.Term {
	return l.markTest(ifTrueRule, ifFalseRule, e, lower.If(l.condition(e.Test), l.expr(e.Then), l.expr(e.Else)))
}

var whileTrueRule = spec.Declare("tard/eval/While-True", `
	⟨e₁, σ⟩ ⇓ ⟨true, σ₁⟩    ⟨e₂, σ₁⟩ ⇓ ⟨v, σ₂⟩    ⟨while (e₁) e₂, σ₂⟩ ⇓ ⟨void, σ₃⟩
	---
	⟨while (e₁) e₂, σ⟩ ⇓ ⟨void, σ₃⟩

	After a true condition the body runs, and then the whole loop again.
	Lowering: while ⟦e₁⟧ do ⟦e₂⟧
	See: Tard report 4.12`)

var whileFalseRule = spec.Declare("tard/eval/While-False", `
	⟨e₁, σ⟩ ⇓ ⟨false, σ₁⟩
	---
	⟨while (e₁) e₂, σ⟩ ⇓ ⟨void, σ₁⟩

	A false condition ends the loop.
	Lowering: while ⟦e₁⟧ do ⟦e₂⟧
	See: Tard report 4.12`)

func (l *lowerer) loop(e *ast.While) core.Term {
	return l.markTest(whileTrueRule, whileFalseRule, e, &core.While{Test: l.condition(e.Test), Body: l.expr(e.Body)})
}
