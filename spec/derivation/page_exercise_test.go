package derivation_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// requireHidden visits every row, and looks for a text in the markup of the panes, tips and all.
func (p page) requireHidden(text string) {
	p.Helper()
	p.Require(fmt.Sprintf(`[...document.querySelectorAll(".row")].map(row => row.id).filter(id => {
		document.querySelector("#" + id + " .phrase").click();
		document.querySelector("#" + id + " .result")?.click();
		const panes = [...document.querySelectorAll("#rows, #context, #state")].map(pane => pane.innerHTML);
		const fields = [...document.querySelectorAll("#exercise input")].map(field => field.value);
		return [...panes, ...fields].join().replace(/ (style|d|c[xy])="[^"]*"/g, "").includes(%q);
	})`, text), "")
}

func (p page) answer(result, rule string) {
	p.Helper()
	p.Evaluate(`document.querySelector("#result-field").select(), document.querySelector("#result-field").focus()`)
	p.Press(result)
	p.Evaluate(`document.querySelector("#rule-field").value = ` + fmt.Sprintf("%q", rule))
	p.Press(kb.Enter)
}

func testExercise(ctx context.Context, t *testing.T) {
	how := sem.TraceOptions{Blank: everything, View: spec.View{In: "main"}}
	p := open(ctx, t, cool(product), how)
	p.RequireText("#question", "17")
	p.answer("17", "int")
	p.RequireText("#feedback, #question", "23|✓ Right.")
	p.answer("Int(23)", "Int")
	p.answer("390", "Arith")
	p.RequireText("#feedback, #score", "✗ That is not the result.|5 of 16 right")
	p.requireHidden("391")
	p.requireHidden("Assign")
	p.search("391")
	p.RequireText("#matches", "none")

	p.Evaluate(`[...document.querySelectorAll(".phrase")].find(e => e.textContent === "17 * 23").click()`)
	p.answer("391", "")
	p.RequireText("#question, #rule-name, .conclusion", "x <- 17 * 23|")
	p.Click("#hint")
	p.RequireText("#rule-name, .conclusion", "|so, S₁, E ⊢ x <- e₁ : v₁, S₃")
	p.Click("#give-up")
	p.RequireText("#rule-name, #score", "6 of 16 right, 2 shown|cool/eval/Assign")
	p.Click("#check")
	p.answer("391", "Var")
	p.answer("391", "Let")
	p.answer("Main#1", "Self")
	p.answer("Main", "dispatch")
	p.RequireText("#feedback, #score", "✓ Right. The derivation is complete.|14 of 16 right, 2 shown")
}
