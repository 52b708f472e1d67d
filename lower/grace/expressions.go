package grace

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
)

func (l *lowerer) expr(expr ast.Expr) core.Term {
	switch e := expr.(type) {
	case *ast.Request:
		return l.request(e, false)
	case *ast.Object:
		return l.object(e, "object")
	case *ast.Block:
		return l.block(e)
	case *ast.Sequence:
		return l.sequence(e)
	case *ast.Interface:
		return l.interfaceLiteral(e)
	case *ast.Self, *ast.Outer:
		return l.self(e)
	case *ast.SelfType:
		return l.selfType(e)
	case *ast.Ellipsis:
		return ellipsis(e)
	}
	return literal(expr)
}

func (l *lowerer) exprs(es []ast.Expr) []core.Term {
	terms := make([]core.Term, len(es))
	for i, e := range es {
		terms[i] = l.expr(e)
	}
	return terms
}

var literalRule = spec.Declare("grace/eval/Literal", `
	---
	ρ ⊢ c ⇓ c

	A numeral, a string, true, false and Unknown denote themselves.
	Lowering: the constant; for Unknown, std.unknownType
	See: Grace specification, Built-in Objects`)

func literal(expr ast.Expr) core.Term {
	switch e := expr.(type) {
	case *ast.Number:
		return lower.Mark(literalRule, e, core.Float(e.Value))
	case *ast.String:
		return lower.Mark(literalRule, e, core.String(e.Value))
	case *ast.Boolean:
		return lower.Mark(literalRule, e, core.Bool(e.Value))
	case *ast.Unknown:
		return lower.Mark(literalRule, e, std("unknownType"))
	}
	panic(fmt.Sprintf("desugaring left a %T", expr))
}

var selfRule = spec.Declare("grace/eval/Self", `
	the constructor n levels out from the phrase made o, or was a parent of o
	---
	ρ ⊢ outer₁.….outerₙ, or self if n = 0 ⇓ o

	These are lexical: an inherited method keeps the outer objects of the place where it was written.
	Lowering: the first parameter of the method or initialiser at that level; for a module, its global
	See: Grace specification, Self; Outer`)

func (l *lowerer) self(e ast.Expr) core.Term { return lower.Mark(selfRule, e, reference(l.Objects[e])) }

var sequenceRule = spec.Declare("grace/eval/Sequence", `
	ρ ⊢ eᵢ ⇓ vᵢ
	---
	ρ ⊢ [e₁, …, eₙ] ⇓ the sequence v₁, …, vₙ

	The elements are evaluated from left to right.
	Lowering: std.sequenceOfArray(array(⟦e₁⟧, …, ⟦eₙ⟧))
	See: Grace specification, Sequence Constructors`)

func (l *lowerer) sequence(e *ast.Sequence) core.Term {
	return lower.Mark(sequenceRule, e, sequenceOf(l.exprs(e.Elements)))
}

func sequenceOf(elements []core.Term) core.Term {
	return std("sequenceOfArray", core.ArrayOf.Of(elements...))
}

var ellipsisRule = spec.Declare("grace/eval/Ellipsis", `
	---
	ρ ⊢ ... ⇓ raise ProgrammingError

	An ellipsis stands for code that has yet to be written.
	Lowering: std.unfinished
	See: Grace specification, Ellipsis`)

func ellipsis(e *ast.Ellipsis) core.Term { return lower.Mark(ellipsisRule, e, std("unfinished")) }

var blockRule = spec.Declare("grace/eval/Block", `
	---
	ρ ⊢ { x₁ : p₁ … xₙ : pₙ → s₁ … sₘ } ⇓ block(x₁ : p₁ … xₙ : pₙ, s₁ … sₘ, ρ)

	Asked to apply(v₁ … vₙ), the block requires that vᵢ : pᵢ and runs its body in ρ[xᵢ ↦ vᵢ]. Asked whether it matches(v₁ … vₙ), it only tests them.
	Lowering: λ(x₁ … xₙ). {⟦s₁⟧; …; ⟦sₘ⟧}; with patterns, or more than four parameters, an object with those two methods
	See: Grace specification, Blocks; Blocks as Patterns`)

func (l *lowerer) block(e *ast.Block) core.Term {
	names := parameterNames(e.Parameters)
	body := l.body(e.Body)
	if !l.hasPatterns(e.Parameters) && len(names) <= maxFunctionArity {
		return lower.Mark(blockRule, e, &core.Lambda{Name: "block", Parameters: names, Body: body})
	}
	// Each pattern is lowered once and shared through a method, or nested blocks would multiply.
	const self = core.Var("%block")
	parameters, methods := append([]string{string(self)}, names...), []core.Method{}
	var checks core.Seq
	var all core.Term = core.Bool(true)
	for i, parameter := range e.Parameters {
		if l.acceptsAll(parameter.Type) {
			continue
		}
		tester, x := fmt.Sprintf("%%pattern%d", i), core.Var(names[i])
		body := &core.Lambda{Name: "block", Parameters: []string{string(self), string(subject)}, Body: l.test(parameter.Type, subject)}
		methods = append(methods, core.Method{Name: tester, Body: body})
		checks = append(checks, require(request(self, tester, x), x, parameter.Type, parameterRole(parameter), core.Unit{}))
		all = lower.If(all, request(self, tester, x), core.Bool(false))
	}
	return lower.Mark(blockRule, e, &core.New{Template: l.blockWith(append(methods,
		core.Method{Name: ast.Canonical("apply", len(names)), Body: &core.Lambda{Name: "block", Parameters: parameters, Body: append(checks, body)}},
		core.Method{Name: ast.Canonical("matches", len(names)), Body: &core.Lambda{Parameters: parameters, Body: all}},
	))})
}

// body lowers the statements of a method or a block. Its value is the last one's, or done.
func (l *lowerer) body(statements []ast.Statement) core.Term {
	var hoisted []core.Binding
	for _, statement := range statements {
		if v, ok := statement.(*ast.Variable); ok && l.Declared[v].Hoisted() {
			hoisted = append(hoisted, core.Binding{Name: v.Name.Text})
		}
	}
	if hoisted == nil {
		return l.statements(statements)
	}
	return &core.Let{Bindings: hoisted, Body: l.statements(statements)}
}

func (l *lowerer) statements(statements []ast.Statement) core.Term {
	var terms core.Seq
	for i, statement := range statements {
		if i > 0 {
			terms[i-1] = discarded(terms[i-1])
		}
		switch s := statement.(type) {
		case *ast.Variable:
			if !l.Declared[s].Hoisted() {
				return simplest(append(terms, lower.Let(s.Name.Text, l.temporary(s), l.statements(statements[i+1:]))))
			}
			terms = append(terms, l.hoistedTemporary(s))
		case *ast.Return:
			terms = append(terms, l.returnStatement(s))
		case ast.Expr:
			terms = append(terms, l.exprOrResult(s))
		}
	}
	return simplest(terms)
}

var temporaryRule = spec.Declare("grace/eval/Temporary", `
	ρ ⊢ e ⇓ v    ρ ⊢ v : T    the location ρ(x) becomes v
	---
	ρ ⊢ def x : T = e, or var x : T := e, in a method or a block ⇓ done

	A temporary has its location, uninitialised, from the start of its body.
	Lowering: let x = ⟦e⟧ in the rest of the body; if some temporary is mentioned earlier, x := ⟦e⟧ inside a let around the whole body
	See: Grace specification, Declarations`)

// temporary returns nil if there is no initial value.
func (l *lowerer) temporary(v *ast.Variable) core.Term {
	if v.Value == nil {
		return nil
	}
	return lower.MarkStatement(temporaryRule, v, l.initialValue(v))
}

func (l *lowerer) hoistedTemporary(v *ast.Variable) core.Term {
	if v.Value == nil {
		return core.Unit{}
	}
	return lower.MarkStatement(temporaryRule, v, thenDone(&core.Assign{Name: v.Name.Text, Value: l.initialValue(v)}))
}

func simplest(terms core.Seq) core.Term {
	if len(terms) == 1 {
		return terms[0]
	}
	return terms
}

func thenDone(term core.Term) core.Term { return core.Seq{term, core.Unit{}} }

// discarded spares a term whose value nothing uses the trouble of giving done.
func discarded(term core.Term) core.Term {
	switch t := term.(type) {
	case *core.Mark:
		if t.Statement {
			t.Term = discarded(t.Term)
		}
	case core.Seq:
		if len(t) == 2 && t[1] == (core.Unit{}) {
			return t[0]
		} else if len(t) > 0 {
			t[len(t)-1] = discarded(t[len(t)-1])
		}
	}
	return term
}
