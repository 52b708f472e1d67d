package cool

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/core"
)

// expr is ⟦e⟧.
func (l *lowerer) expr(expr ast.Expr) core.Term {
	switch e := expr.(type) {
	case *ast.Assign:
		return l.assign(e)
	case *ast.Var:
		if e.Name == ast.Self {
			return selfObject(e)
		}
		return l.variable(e)
	case *ast.Bool:
		return boolConstant(e)
	case *ast.Int:
		return intConstant(e)
	case *ast.String:
		return stringConstant(e)
	case *ast.New:
		if defaultOf(e.Type) != (core.Unit{}) {
			return l.inEdition(newBasic(e))
		}
		return l.inEdition(newObject(e))
	case *ast.Dispatch:
		if e.Static != nil {
			return l.inEdition(l.staticDispatch(e))
		}
		return l.inEdition(l.dispatch(e))
	case *ast.If:
		return l.conditional(e)
	case *ast.Block:
		return l.sequence(e)
	case *ast.Let:
		if e.Bindings[0].Init == nil {
			return l.letDefault(e, e.Bindings[0])
		}
		return l.let(e, e.Bindings[0])
	case *ast.Case:
		return l.caseOf(e)
	case *ast.While:
		return l.loop(e)
	case *ast.Unary:
		return l.unary(e)
	case *ast.Binary:
		return l.binary(e)
	}
	panic(fmt.Sprintf("no lowering for %T", expr))
}

func (l *lowerer) isLocal(name string) bool {
	_, found := l.locals.Lookup(name)
	return found
}

var assignRule = spec.Declare("cool/eval/Assign", `
	so, S₁, E ⊢ e₁ : v₁, S₂    E(x) = l₁    S₃ = S₂[v₁/l₁]
	---
	so, S₁, E ⊢ x <- e₁ : v₁, S₃

	An assignment stores the value of its right side, and has that value. An attribute is lowered to a field.
	Lowering: x := ⟦e₁⟧, or self→x := ⟦e₁⟧
	See: Cool manual 13.4`)

func (l *lowerer) assign(e *ast.Assign) core.Term {
	if l.isLocal(e.Name.Text) {
		return lower.Mark(assignRule, e, &core.Assign{Name: e.Name.Text, Value: l.expr(e.Value)})
	}
	return lower.Mark(assignRule, e, &core.SetField{Object: self, Name: e.Name.Text, Value: l.expr(e.Value)})
}

var varRule = spec.Declare("cool/eval/Var", `
	E(x) = l    S(l) = v
	---
	so, S, E ⊢ x : v, S

	The environment gives a variable's location, and the store gives the value there.
	Lowering: x, or self→x
	See: Cool manual 13.4`)

func (l *lowerer) variable(e *ast.Var) core.Term {
	if l.isLocal(e.Name) {
		return lower.Mark(varRule, e, core.Var(e.Name))
	}
	return lower.Mark(varRule, e, &core.Field{Object: self, Name: e.Name})
}

var selfRule = spec.Declare("cool/eval/Self", `
	---
	so, S, E ⊢ self : so, S

	The name self is the object whose method or initialiser is running.
	Lowering: self
	See: Cool manual 13.4`)

func selfObject(e *ast.Var) core.Term { return lower.Mark(selfRule, e, self) }

var trueRule = spec.Declare("cool/eval/True", `
	---
	so, S, E ⊢ true : Bool(true), S

	The constant true is a Bool object.
	Lowering: true
	See: Cool manual 13.4`)

var falseRule = spec.Declare("cool/eval/False", `
	---
	so, S, E ⊢ false : Bool(false), S

	The constant false is a Bool object.
	Lowering: false
	See: Cool manual 13.4`)

func boolConstant(e *ast.Bool) core.Term {
	if e.Value {
		return lower.Mark(trueRule, e, core.Bool(true))
	}
	return lower.Mark(falseRule, e, core.Bool(false))
}

var intRule = spec.Declare("cool/eval/Int", `
	---
	so, S, E ⊢ i : Int(i), S

	An integer constant is an Int object. One above 2147483647 wraps, with a caveat.
	Lowering: i, or {caveat(_); i}
	See: Cool manual 13.4`)

func intConstant(e *ast.Int) core.Term {
	value, wrapped := e.Value()
	if wrapped {
		return lower.Mark(intRule, e, core.Seq{lower.Caveat(literalCaveat), core.Int(value)})
	}
	return lower.Mark(intRule, e, core.Int(value))
}

var stringRule = spec.Declare("cool/eval/String", `
	n = length(s)
	---
	so, S, E ⊢ s : String(n, s), S

	A string constant is a String object. One that was saved in a legacy code page raises a caveat.
	Lowering: s, or {caveat(_); s}
	See: Cool manual 13.4`)

func stringConstant(e *ast.String) core.Term {
	if e.IsGuessed() {
		return lower.Mark(stringRule, e, core.Seq{lower.Caveat(encodingCaveat), core.String(e.Value)})
	}
	return lower.Mark(stringRule, e, core.String(e.Value))
}

var ifTrueRule = spec.Declare("cool/eval/If-True", `
	so, S₁, E ⊢ e₁ : Bool(true), S₂    so, S₂, E ⊢ e₂ : v₂, S₃
	---
	so, S₁, E ⊢ if e₁ then e₂ else e₃ fi : v₂, S₃

	A true condition chooses the then branch.
	Lowering: if ⟦e₁⟧ then ⟦e₂⟧ else ⟦e₃⟧
	See: Cool manual 13.4`)

var ifFalseRule = spec.Declare("cool/eval/If-False", `
	so, S₁, E ⊢ e₁ : Bool(false), S₂    so, S₂, E ⊢ e₃ : v₃, S₃
	---
	so, S₁, E ⊢ if e₁ then e₂ else e₃ fi : v₃, S₃

	A false condition chooses the else branch.
	Lowering: if ⟦e₁⟧ then ⟦e₂⟧ else ⟦e₃⟧
	See: Cool manual 13.4`)

func (l *lowerer) conditional(e *ast.If) core.Term {
	return lower.MarkTest(ifTrueRule, ifFalseRule, e, lower.If(l.expr(e.Test), l.expr(e.Then), l.expr(e.Else)))
}

var sequenceRule = spec.Declare("cool/eval/Sequence", `
	so, Sᵢ, E ⊢ eᵢ : vᵢ, Sᵢ₊₁
	---
	so, S₁, E ⊢ { e₁; …; eₙ; } : vₙ, Sₙ₊₁

	A block evaluates its expressions in order, and has the value of the last.
	Lowering: {⟦e₁⟧; …; ⟦eₙ⟧}
	See: Cool manual 13.4`)

func (l *lowerer) sequence(e *ast.Block) core.Term {
	return lower.Mark(sequenceRule, e, core.Seq(syntax.Map(e.Body, l.expr)))
}

var letRule = spec.Declare("cool/eval/Let", `
	so, S₁, E ⊢ e₁ : v₁, S₂    l₁ = newloc(S₂)    so, S₂[v₁/l₁], E[l₁/x] ⊢ e₂ : v₂, S₃
	---
	so, S₁, E ⊢ let x : T₁ <- e₁ in e₂ : v₂, S₃

	The variable gets a fresh location, which its own initialiser cannot see.
	Lowering: let x = ⟦e₁⟧ in ⟦e₂⟧
	See: Cool manual 13.4`)

func (l *lowerer) let(e *ast.Let, x *ast.Binding) core.Term {
	return lower.Mark(letRule, e, l.with(x.Name, l.expr(x.Init), e.Body))
}

var letDefaultRule = spec.Declare("cool/eval/Let-Default", `
	l₁ = newloc(S₁)    so, S₁[default(T₁)/l₁], E[l₁/x] ⊢ e₁ : v₁, S₂
	---
	so, S₁, E ⊢ let x : T₁ in e₁ : v₁, S₂

	A variable with no initialiser starts at the default of its type. The manual says this in prose.
	Lowering: let x = initial(T₁) in ⟦e₁⟧
	See: Cool manual 13.4`)

func (l *lowerer) letDefault(e *ast.Let, x *ast.Binding) core.Term {
	return lower.Mark(letDefaultRule, e, l.with(x.Name, defaultOf(x.Type), e.Body))
}

// with lowers a body in the scope of a new variable.
func (l *lowerer) with(x syntax.Name, initial core.Term, body ast.Expr) core.Term {
	defer l.locals.Close(l.locals.Open())
	l.locals.Declare(x.Text, struct{}{})
	return lower.Let(x.Text, initial, l.expr(body))
}

var loopTrueRule = spec.Declare("cool/eval/Loop-True", `
	so, S₁, E ⊢ e₁ : Bool(true), S₂    so, S₂, E ⊢ e₂ : v₂, S₃
	so, S₃, E ⊢ while e₁ loop e₂ pool : void, S₄
	---
	so, S₁, E ⊢ while e₁ loop e₂ pool : void, S₄

	After a true condition the body runs, and then the whole loop again.
	Lowering: while ⟦e₁⟧ do ⟦e₂⟧
	See: Cool manual 13.4`)

var loopFalseRule = spec.Declare("cool/eval/Loop-False", `
	so, S₁, E ⊢ e₁ : Bool(false), S₂
	---
	so, S₁, E ⊢ while e₁ loop e₂ pool : void, S₂

	A false condition ends the loop, whose value is void.
	Lowering: while ⟦e₁⟧ do ⟦e₂⟧
	See: Cool manual 13.4`)

func (l *lowerer) loop(e *ast.While) core.Term {
	return lower.MarkTest(loopTrueRule, loopFalseRule, e, &core.While{Test: l.expr(e.Test), Body: l.expr(e.Body)})
}
