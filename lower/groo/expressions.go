package groo

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

func (l *lowerer) expr(expr ast.Expr) core.Term {
	switch e := expr.(type) {
	case *ast.Binary:
		return l.binaryExpr(e)
	case *ast.Unary:
		return l.unaryExpr(e)
	case *ast.Var, *ast.Attribute:
		return l.varExpr(e)
	case *ast.Assign:
		return l.varAssignExpr(e)
	case *ast.Call:
		return l.call(e)
	case *ast.Function:
		return l.anonymExpr(e)
	case *ast.Paren:
		return l.parenExpr(e)
	case *ast.Int:
		return numExpr(e, lower.Decimal(e.Digits))
	case *ast.Float:
		return numExpr(e, core.Float(e.Value()))
	case *ast.String:
		return stringLiteral(e)
	case *ast.Bool:
		return truthLiteral(e)
	}
	panic(fmt.Sprintf("no source rule for %T", expr))
}

var varExprRule = spec.Declare("groo/eval/VarExpr", `
	env ⊢ ⟨ve, sto⟩ →ve ⟨l, sto′⟩    sto′(l) = v else error "the variable is read before it has a value"
	---
	env ⊢ ⟨ve, sto⟩ →e ⟨v, sto′⟩

	A variable gives the value at its location. If that holds none yet, it is a run-time error.
	The lowerings are for a variable, for a field or a label, for a method, and for a function of the library or one
	that is called where it is named.
	Lowering: {⟦ve⟧; name(ve)}, or ⟦ve⟧→name(ve), or ⟦ve⟧.bound(ve)(), or ⟦ve⟧
	See: groo report, table 5.9`)

func (l *lowerer) varExpr(ve ast.Expr) core.Term {
	var term core.Term
	switch v := l.Uses[ve]; v.Kind {
	case check.Field, check.Label:
		term = &core.Field{Object: l.access(ve, self), Name: v.Name}
	case check.Method:
		term = l.boundMethod(l.access(ve, self), v)
	case check.Library:
		term = l.access(ve, l.libraryFunction(v.Name, ve))
	default:
		term = core.Seq{l.access(ve, core.Unit{}), core.Var(v.Name)}
	}
	return lower.Mark(varExprRule, ve, term)
}

var varAssignExprRule = spec.Declare("groo/eval/VarAssignExpr", `
	env ⊢ ⟨e, sto⟩ →e ⟨v, sto₁⟩    env ⊢ ⟨ve, sto₁⟩ →ve ⟨l, sto₂⟩
	---
	env ⊢ ⟨ve = e, sto⟩ →e ⟨v, sto₂[l ↦ v]⟩

	The right side comes first, and then the target. The assignment gives the value that it stores.
	Lowering: name(ve) := ⟦e⟧, or ⟦ve⟧→name(ve) := ⟦e⟧
	See: groo report, table 5.9`)

func (l *lowerer) varAssignExpr(e *ast.Assign) core.Term {
	target, value := l.Uses[e.Target], l.expr(e.Value)
	if target.Kind == check.Field {
		object := l.access(e.Target, self)
		return lower.Mark(varAssignExprRule, e, &core.SetField{Object: object, Name: target.Name, Value: value})
	}
	located := l.access(e.Target, value)
	located.Follows = true
	return lower.Mark(varAssignExprRule, e, &core.Assign{Name: target.Name, Value: located})
}

var varAccessRule = spec.Declare("groo/eval/VarAccess", `
	env(id) = l
	---
	env ⊢ ⟨id, sto⟩ →ve ⟨l, sto⟩

	A name stands for its location in the environment.
	The lowerings are for a member, for a class that is called, for a function of the library as a value, and for any
	other name.
	Lowering: %self′, or %id, or %library.id, or unit
	See: groo report, table 5.11`)

var varAttAccessRule = spec.Declare("groo/eval/VarAttAccess", `
	env ⊢ ⟨e, sto⟩ →e ⟨(id′, env′), sto′⟩    env′(id) = l
	---
	env ⊢ ⟨e.id, sto⟩ →ve ⟨l, sto′⟩

	A member stands for its location in the object.
	Lowering: ⟦e⟧
	See: groo report, table 5.11`)

// access lowers the premise that finds the location of a variable or an attribute. Its term gives the object that has
// the location: the one before the dot or, for a bare name, the holder that the caller supplies.
func (l *lowerer) access(ve ast.Expr, holder core.Term) *core.Mark {
	mark := lower.MarkStatement(varAccessRule, ve, holder)
	if e, ok := ve.(*ast.Attribute); ok {
		mark = lower.MarkStatement(varAttAccessRule, e, l.expr(e.Object))
	}
	mark.Denotes = location(l.Uses[ve])
	return mark
}

func location(v *check.Variable) core.Location {
	switch v.Kind {
	case check.Field, check.Method, check.Label:
		return core.Location{Field: v.Name}
	case check.Library:
		return core.Location{}
	default:
		return core.Location{Variable: v.Name}
	}
}

var parenExprRule = spec.Declare("groo/eval/ParenExpr", `
	env ⊢ ⟨e, sto⟩ →e ⟨v, sto′⟩
	---
	env ⊢ ⟨(e), sto⟩ →e ⟨v, sto′⟩

	Parentheses only group.
	Lowering: ⟦e⟧
	See: groo report, table 5.10`)

func (l *lowerer) parenExpr(e *ast.Paren) core.Term {
	return lower.Mark(parenExprRule, e, l.expr(e.Inner))
}

var numExprRule = spec.Declare("groo/eval/NumExpr", `
	v = N⟦n⟧
	---
	env ⊢ ⟨n, sto⟩ →e ⟨v, sto⟩

	A numeral gives an integer of any size or, if it has a point, the nearest binary64 number.
	Lowering: N⟦n⟧
	See: groo report, table 5.10`)

func numExpr(e ast.Expr, value core.Const) core.Term { return lower.Mark(numExprRule, e, value) }

var stringLiteralRule = spec.Declare("groo/eval/StringLiteral", `
	---
	env ⊢ ⟨"s", sto⟩ →e ⟨s, sto⟩

	A string literal gives its text.
	Lowering: s`)

func stringLiteral(e *ast.String) core.Term {
	return lower.Mark(stringLiteralRule, e, core.String(e.Value))
}

var trueLiteralRule = spec.Declare("groo/eval/TrueLiteral", `
	---
	env ⊢ ⟨True, sto⟩ →e ⟨True, sto⟩

	True is its own value.
	Lowering: true
	See: groo report, table 5.10`)

var falseLiteralRule = spec.Declare("groo/eval/FalseLiteral", `
	---
	env ⊢ ⟨False, sto⟩ →e ⟨False, sto⟩

	False is its own value.
	Lowering: false
	See: groo report, table 5.10`)

func truthLiteral(e *ast.Bool) core.Term {
	if e.Value {
		return lower.Mark(trueLiteralRule, e, core.Bool(true))
	}
	return lower.Mark(falseLiteralRule, e, core.Bool(false))
}
