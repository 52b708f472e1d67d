package groo

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
)

// A fork is the rules for one outcome of a test: its block reaches its end, or returns.
type fork struct{ ends, returns *spec.Rule }

// tested marks a statement whose rule depends on its test, and on whether the block that the test chose returned.
func tested(held, failed fork, s ast.Stmt, term core.Term) core.Term {
	mark := item(held.ends, s, term)
	mark.Choose = func(course core.Course) *spec.Rule {
		taken := failed
		if course.Held {
			taken = held
		}
		if course.Abrupt {
			return taken.returns
		}
		return taken.ends
	}
	return mark
}

var ifStmt1Rule = spec.Declare("groo/eval/IfStmt-1", `
	env ⊢ ⟨e, sto⟩ →e ⟨True, sto₁⟩    ⟨S₁, env, sto₁⟩ →s ⟨ε, sto₂⟩    ⟨S₂, env, sto₂⟩ →s ⟨r, sto′⟩
	---
	⟨if e: S₁; S₂, env, sto⟩ →s ⟨r, sto′⟩

	The branch runs to its end, and the rest follows without the branch's variables.
	Lowering: if ⟦e⟧ then ⟦S₁⟧ else unit
	See: groo report, table 5.5`)

var ifStmt2Rule = spec.Declare("groo/eval/IfStmt-2", `
	env ⊢ ⟨e, sto⟩ →e ⟨True, sto₁⟩    ⟨S₁, env, sto₁⟩ →s ⟨v, sto′⟩
	---
	⟨if e: S₁; S₂, env, sto⟩ →s ⟨v, sto′⟩

	The branch returns, so the rest does not run.
	The second lowering is for an S₁ that is sure to return, and an S₂ that ends the function.
	Lowering: if ⟦e⟧ then ⟦S₁⟧ else unit, or if ⟦e⟧ then ⟦S₁⟧ else ⟦S₂⟧
	See: groo report, table 5.5`)

var ifStmt3Rule = spec.Declare("groo/eval/IfStmt-3", `
	env ⊢ ⟨e, sto⟩ →e ⟨False, sto₁⟩    ⟨S₂, env, sto₁⟩ →s ⟨r, sto′⟩
	---
	⟨if e: S₁; S₂, env, sto⟩ →s ⟨r, sto′⟩

	A false test skips the branch.
	Lowering: if ⟦e⟧ then ⟦S₁⟧ else unit, or if ⟦e⟧ then ⟦S₁⟧ else ⟦S₂⟧
	See: groo report, table 5.5`)

func (l *lowerer) ifStmt(s *ast.If) core.Term {
	term := lower.If(l.expr(s.Test), l.block(s.Then, false), core.Unit{})
	return tested(fork{ifStmt1Rule, ifStmt2Rule}, fork{ifStmt3Rule, ifStmt3Rule}, s, term)
}

var ifElseStmt1Rule = spec.Declare("groo/eval/IfElseStmt-1", `
	env ⊢ ⟨e, sto⟩ →e ⟨True, sto₁⟩    ⟨S₁, env, sto₁⟩ →s ⟨ε, sto₂⟩    ⟨S₃, env, sto₂⟩ →s ⟨r, sto′⟩
	---
	⟨if e: S₁ else: S₂; S₃, env, sto⟩ →s ⟨r, sto′⟩

	The first branch runs to its end, and the rest follows without the branch's variables.
	Lowering: if ⟦e⟧ then ⟦S₁⟧ else ⟦S₂⟧
	See: groo report, table 5.6`)

var ifElseStmt2Rule = spec.Declare("groo/eval/IfElseStmt-2", `
	env ⊢ ⟨e, sto⟩ →e ⟨True, sto₁⟩    ⟨S₁, env, sto₁⟩ →s ⟨v, sto′⟩
	---
	⟨if e: S₁ else: S₂; S₃, env, sto⟩ →s ⟨v, sto′⟩

	The first branch returns, so the rest does not run.
	Lowering: if ⟦e⟧ then ⟦S₁⟧ else ⟦S₂⟧
	See: groo report, table 5.6`)

var ifElseStmt3Rule = spec.Declare("groo/eval/IfElseStmt-3", `
	env ⊢ ⟨e, sto⟩ →e ⟨False, sto₁⟩    ⟨S₂, env, sto₁⟩ →s ⟨ε, sto₂⟩    ⟨S₃, env, sto₂⟩ →s ⟨r, sto′⟩
	---
	⟨if e: S₁ else: S₂; S₃, env, sto⟩ →s ⟨r, sto′⟩

	The second branch runs to its end, and the rest follows without the branch's variables.
	Lowering: if ⟦e⟧ then ⟦S₁⟧ else ⟦S₂⟧
	See: groo report, table 5.6`)

var ifElseStmt4Rule = spec.Declare("groo/eval/IfElseStmt-4", `
	env ⊢ ⟨e, sto⟩ →e ⟨False, sto₁⟩    ⟨S₂, env, sto₁⟩ →s ⟨v, sto′⟩
	---
	⟨if e: S₁ else: S₂; S₃, env, sto⟩ →s ⟨v, sto′⟩

	The second branch returns, so the rest does not run.
	Lowering: if ⟦e⟧ then ⟦S₁⟧ else ⟦S₂⟧
	See: groo report, table 5.6`)

func (l *lowerer) ifElseStmt(s *ast.If) core.Term {
	term := lower.If(l.expr(s.Test), l.block(s.Then, false), l.block(s.Else, false))
	return tested(fork{ifElseStmt1Rule, ifElseStmt2Rule}, fork{ifElseStmt3Rule, ifElseStmt4Rule}, s, term)
}

// guard lowers an if whose branches return, together with the rest of its function, so that it needs no break.
func (l *lowerer) guard(s *ast.If, rest func() core.Term) core.Term {
	test, then := l.expr(s.Test), l.block(s.Then, true)
	if s.Else == nil {
		return lower.MarkTest(ifStmt2Rule, ifStmt3Rule, s, lower.If(test, then, rest()))
	}
	return lower.MarkTest(ifElseStmt2Rule, ifElseStmt4Rule, s, lower.If(test, then, l.block(s.Else, true)))
}

var whileStmt1Rule = spec.Declare("groo/eval/WhileStmt-1", `
	env ⊢ ⟨e, sto⟩ →e ⟨True, sto₁⟩    ⟨S₁, env, sto₁⟩ →s ⟨ε, sto₂⟩
	⟨while e: S₁; S₂, env, sto₂⟩ →s ⟨r, sto′⟩
	---
	⟨while e: S₁; S₂, env, sto⟩ →s ⟨r, sto′⟩

	The body runs to its end, and then the whole loop again. Each turn has variables of its own.
	Lowering: while ⟦e⟧ do ⟦S₁⟧
	See: groo report, table 5.6`)

var whileStmt2Rule = spec.Declare("groo/eval/WhileStmt-2", `
	env ⊢ ⟨e, sto⟩ →e ⟨True, sto₁⟩    ⟨S₁, env, sto₁⟩ →s ⟨v, sto′⟩
	---
	⟨while e: S₁; S₂, env, sto⟩ →s ⟨v, sto′⟩

	The body returns, which ends the loop and skips the rest.
	Lowering: while ⟦e⟧ do ⟦S₁⟧
	See: groo report, table 5.6`)

var whileStmt3Rule = spec.Declare("groo/eval/WhileStmt-3", `
	env ⊢ ⟨e, sto⟩ →e ⟨False, sto₁⟩    ⟨S₂, env, sto₁⟩ →s ⟨r, sto′⟩
	---
	⟨while e: S₁; S₂, env, sto⟩ →s ⟨r, sto′⟩

	A false test ends the loop, and the rest follows.
	Lowering: while ⟦e⟧ do ⟦S₁⟧
	See: groo report, table 5.7`)

func (l *lowerer) whileStmt(s *ast.While) core.Term {
	outer := l.env
	l.env.revisited = true
	loop := &core.While{Test: l.expr(s.Test), Body: l.block(s.Body, false)}
	l.env = outer
	return tested(fork{whileStmt1Rule, whileStmt2Rule}, fork{whileStmt3Rule, whileStmt3Rule}, s, loop)
}
