package groo

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
)

const (
	returnLabel = "%return"
	// maxGuards bounds how deeply the rest of one block is nested inside the ifs before it.
	maxGuards = 32
)

// A block is a list of statements that is being lowered. One let around it holds all its variables.
type block struct {
	let *core.Let
	// tail says that the block's value is the function's result, so that a return needs no break.
	tail   bool
	guards int
}

// block lowers a branch or the body of a loop.
func (l *lowerer) block(body []ast.Stmt, tail bool) core.Term {
	return l.scope(&block{let: &core.Let{}, tail: tail}, body)
}

func (l *lowerer) scope(b *block, body []ast.Stmt) core.Term {
	outer := l.env
	b.let.Body = l.statements(b, body, 0)
	l.env = outer
	if b.let.Bindings == nil {
		return b.let.Body
	}
	return b.let
}

var emptyStmtRule = spec.Declare("groo/eval/EmptyStmt", `
	---
	⟨ε, env, sto⟩ →s ⟨ε, sto⟩

	A block that reaches its end has returned nothing.
	Lowering: unit
	See: groo report, table 5.7`)

// statements lowers a block from an index on, as far as it can run.
func (l *lowerer) statements(b *block, body []ast.Stmt, from int) core.Term {
	var terms core.Seq
	for i := from; i < len(body); i++ {
		if s, ok := body[i].(*ast.Return); ok {
			return append(terms, l.returnStmt(s, b.tail))
		}
		if s, ok := body[i].(*ast.If); ok && b.tail && b.guards < maxGuards && isGuard(s) {
			b.guards++
			return append(terms, l.guard(s, func() core.Term { return l.statements(b, body, i+1) }))
		}
		terms = append(terms, l.stmt(b, body[i]))
	}
	return append(terms, end(emptyStmtRule, body[len(body)-1]))
}

func (l *lowerer) stmt(b *block, stmt ast.Stmt) core.Term {
	switch s := stmt.(type) {
	case *ast.DeclStmt:
		return l.declStmt(b, s)
	case *ast.ExprStmt:
		return l.exprStmt(s)
	case *ast.If:
		if s.Else == nil {
			return l.ifStmt(s)
		}
		return l.ifElseStmt(s)
	case *ast.While:
		return l.whileStmt(s)
	}
	panic(fmt.Sprintf("no source rule for %T", stmt))
}

var declStmtRule = spec.Declare("groo/eval/DeclStmt", `
	⟨d, env, sto⟩ →d ⟨env₁, sto₁⟩    ⟨S, env₁, sto₁⟩ →s ⟨r, sto′⟩
	---
	⟨var d; S, env, sto⟩ →s ⟨r, sto′⟩

	The rest of the block runs with the new variables, and gives the result.
	Lowering: ⟦d⟧
	See: groo report, table 5.5`)

func (l *lowerer) declStmt(b *block, s *ast.DeclStmt) core.Term {
	var terms core.Seq
	for i, d := range s.Decls {
		isLast := i == len(s.Decls)-1
		if d.Init != nil {
			terms = append(terms, l.initialisedVar(d, isLast))
		} else {
			terms = append(terms, uninitialisedVar(d, isLast))
		}
		b.let.Bindings = append(b.let.Bindings, core.Binding{Name: d.Name.Text})
		l.env = environment{innermost: b.let}
	}
	return item(declStmtRule, s, terms)
}

var varDecl1Rule = spec.Declare("groo/eval/VarDecl-1", `
	env ⊢ ⟨e, sto⟩ →e ⟨v, sto₁⟩    l = newloc(sto₁)    ⟨d, env[id ↦ l], sto₁[l ↦ v]⟩ →d ⟨env′, sto′⟩
	---
	⟨id = e, d, env, sto⟩ →d ⟨env′, sto′⟩

	A variable gets a new location that holds its value, before the next is declared.
	Lowering: id := ⟦e⟧
	See: groo report, table 5.8`)

var varDecl2Rule = spec.Declare("groo/eval/VarDecl-2", `
	env ⊢ ⟨e, sto⟩ →e ⟨v, sto₁⟩    l = newloc(sto₁)
	---
	⟨id = e, env, sto⟩ →d ⟨env[id ↦ l], sto₁[l ↦ v]⟩

	A variable gets a new location each time that its declaration runs.
	Lowering: id := ⟦e⟧
	See: groo report, table 5.8`)

func (l *lowerer) initialisedVar(d *ast.VarDecl, isLast bool) core.Term {
	term := &core.Assign{Name: d.Name.Text, Value: l.expr(d.Init)}
	if isLast {
		return lower.MarkStatement(varDecl2Rule, d, term)
	}
	return item(varDecl1Rule, d, term)
}

var varDecl3Rule = spec.Declare("groo/eval/VarDecl-3", `
	l = newloc(sto)    ⟨d, env[id ↦ l], sto[l ↦ unset]⟩ →d ⟨env′, sto′⟩
	---
	⟨id, d, env, sto⟩ →d ⟨env′, sto′⟩

	A variable with no initialiser gets a location that holds no value, before the next is declared.
	Lowering: unit
	See: groo report, table 5.8`)

var varDecl4Rule = spec.Declare("groo/eval/VarDecl-4", `
	l = newloc(sto)
	---
	⟨id, env, sto⟩ →d ⟨env[id ↦ l], sto[l ↦ unset]⟩

	A variable with no initialiser gets a location that holds no value.
	Lowering: unit
	See: groo report, table 5.8`)

func uninitialisedVar(d *ast.VarDecl, isLast bool) core.Term {
	if isLast {
		return lower.MarkStatement(varDecl4Rule, d, core.Unit{})
	}
	return item(varDecl3Rule, d, core.Unit{})
}

var exprStmtRule = spec.Declare("groo/eval/ExprStmt", `
	env ⊢ ⟨e, sto⟩ →e ⟨v, sto₁⟩    ⟨S, env, sto₁⟩ →s ⟨r, sto′⟩
	---
	⟨e; S, env, sto⟩ →s ⟨r, sto′⟩

	The value is dropped, and the rest of the block gives the result.
	Lowering: ⟦e⟧
	See: groo report, table 5.5`)

func (l *lowerer) exprStmt(s *ast.ExprStmt) core.Term { return item(exprStmtRule, s, l.expr(s.Expr)) }

var returnStmtRule = spec.Declare("groo/eval/ReturnStmt", `
	env ⊢ ⟨e, sto⟩ →e ⟨v, sto′⟩
	---
	⟨return e; S, env, sto⟩ →s ⟨v, sto′⟩

	A return gives a value, which ends each block around it up to the function's.
	The lowering needs no break where nothing is left to skip.
	Lowering: break %return ⟦e⟧, or ⟦e⟧
	See: groo report, table 5.7`)

var bareReturnStmtRule = spec.Declare("groo/eval/BareReturnStmt", `
	---
	⟨return; S, env, sto⟩ →s ⟨void, sto⟩

	A bare return ends a void function.
	Lowering: break %return unit, or unit`)

func (l *lowerer) returnStmt(s *ast.Return, tail bool) core.Term {
	rule, term := bareReturnStmtRule, core.Term(core.Unit{})
	if s.Value != nil {
		rule, term = returnStmtRule, l.expr(s.Value)
	}
	if !tail {
		l.breaks, term = true, &core.Break{Label: returnLabel, Value: term}
	}
	return lower.Mark(rule, s, term)
}

// isGuard reports whether each branch that an if has is sure to return.
func isGuard(s *ast.If) bool { return returns(s.Then) && (s.Else == nil || returns(s.Else)) }

func returns(body []ast.Stmt) bool {
	return slices.ContainsFunc(body, func(s ast.Stmt) bool {
		_, isReturn := s.(*ast.Return)
		return isReturn
	})
}
