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
	ρ, S ⊢ c ⇓ c, S

	A numeral, a string, true, false and Unknown denote themselves.
	Lowering: c, or std.unknownType()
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
	o = enclosing(ρ, levels(e))
	---
	ρ, S ⊢ e ⇓ o, S

	The phrase is self or outer.….outer. These are lexical: an inherited method keeps the outer objects of the place
	where it was written.
	Lowering: self, or %M
	See: Grace specification, Self; Outer`)

func (l *lowerer) self(e ast.Expr) core.Term { return lower.Mark(selfRule, e, reference(l.Objects[e])) }

var sequenceRule = spec.Declare("grace/eval/Sequence", `
	ρ, Sᵢ₋₁ ⊢ eᵢ ⇓ vᵢ, Sᵢ
	---
	ρ, S₀ ⊢ [e₁, …, eₙ] ⇓ sequence(v₁, …, vₙ), Sₙ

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
	ρ, S ⊢ ... ⇓ raise ProgrammingError, S

	An ellipsis stands for code that has yet to be written.
	Lowering: std.unfinished()
	See: Grace specification, Ellipsis`)

func ellipsis(e *ast.Ellipsis) core.Term { return lower.Mark(ellipsisRule, e, std("unfinished")) }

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
	temporary(ρ, x)    ρ, S ⊢ e ⇓ v, S₁    ρ, S₁ ⊢ v : T, S₂
	---
	ρ, S ⊢ kind x : T = e ⇓ done, S₂[ρ(x) ↦ v]

	A temporary has its location, uninitialised, from the start of its body.
	The term is the value of a let around the rest of the body. If some temporary is mentioned before its
	declaration, one let is around the whole body instead, and each declaration assigns.
	Lowering: checked(⟦e⟧, T), or then-done(x := checked(⟦e⟧, T))
	See: Grace specification, Declarations`)

// temporary lowers the initial value of a temporary. It returns nil if there is none.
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

// discarded takes a term whose value nothing uses, and removes the done that thenDone has put at its end.
func discarded(term core.Term) core.Term {
	switch t := term.(type) {
	case *core.Mark:
		if t.Statement || t.Rule == blockBodyRule {
			t.Term, t.Statement = discarded(t.Term), true
		}
	case core.Seq:
		if len(t) == 2 && t[1] == (core.Unit{}) {
			return t[0]
		}
		if len(t) > 0 {
			t[len(t)-1] = discarded(t[len(t)-1])
		}
	}
	return term
}
