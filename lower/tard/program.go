// Package tard lowers a checked Tard program to the core.
//
// A char is a string of one character, and every variable of main has one
// location for the whole run. The source rules are sem's own, after the report's
// chapters 4 and 5. Their judgement is ⟨e, σ⟩ ⇓ ⟨v, σ′⟩, where σ maps variables to
// values and holds the input and the output. In a lowering, ⟦e⟧ is the term for the phrase e.
package tard

import (
	"fmt"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/tard"
	check "github.com/sem-lang/sem/types/tard"
)

var words = &core.Vocabulary{
	Unit: "void", True: "true", False: "false",
	Faults: map[core.Condition]string{
		core.DivisionByZero: "division by zero",
		core.Overflow:       "division overflows: {subject} / -1 does not fit 32 bits",
	},
}

type lowerer struct {
	*check.Checked
	doubts
	skipping
	names map[*check.Variable]string
}

// Lower returns the core program that means the same.
func Lower(checked *check.Checked) *core.Program {
	l := &lowerer{Checked: checked, doubts: findDoubts(checked), names: distinctNames(checked.Locals[checked.Main])}
	l.depthOf = map[*check.Variable]int{}
	return &core.Program{Body: l.program(), Words: words}
}

func distinctNames(variables []*check.Variable) map[*check.Variable]string {
	names, count := map[*check.Variable]string{}, map[string]int{}
	for _, x := range variables {
		names[x] = x.Name.Text
		count[x.Name.Text]++
		if count[x.Name.Text] > 1 {
			names[x] = fmt.Sprintf("%s#%d", x.Name, count[x.Name.Text])
		}
	}
	return names
}

var programRule = spec.Declare("tard/eval/Program", `
	find(main; f₁, …, fₙ) = void main() block    variables(block) = (T₁ x₁, …, Tₖ xₖ)
	⟨block, σ[x₁ ↦ default(T₁), …, xₖ ↦ default(Tₖ)]⟩ ⇓ ⟨v, σ₁⟩
	---
	⟨f₁ … fₙ, σ⟩ ⇓ σ₁

	A program runs the block of main. All its variables, however deeply declared, are made first.
	Lowering: apply(λ(). let defaults(main-block(f₁, …, fₙ)) in {⟦main-block(f₁, …, fₙ)⟧; unit})
	See: Tard report 4.1 and 5.1.2`)

func (l *lowerer) program() core.Term {
	var locals []core.Binding
	for _, x := range l.Locals[l.Main] {
		locals = append(locals, l.allocate(x)...)
	}
	body := &core.Let{Bindings: locals, Body: core.Seq{l.expr(l.Main.Body), core.Unit{}}}
	main := &core.Lambda{Name: ast.Main, Body: body}
	return lower.MarkStatement(programRule, l.Program, &core.Apply{Function: main})
}

// mark says that a term stands for an expression. A void one may leave any value, which nothing can use.
func (l *lowerer) mark(rule *spec.Rule, e ast.Expr, term core.Term) *core.Mark {
	mark := lower.Mark(rule, e, term)
	mark.Statement = l.Types[e] == ast.VoidType
	return mark
}

// markTest is mark for an expression with a rule for each outcome of its condition.
func (l *lowerer) markTest(held, failed *spec.Rule, e ast.Expr, term core.Term) *core.Mark {
	mark := lower.MarkTest(held, failed, e, term)
	mark.Statement = l.Types[e] == ast.VoidType
	return mark
}
