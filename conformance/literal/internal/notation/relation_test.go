package notation

import (
	"testing"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

func TestARelationIsAnEquationForItsOutput(t *testing.T) {
	n := New()
	n.Variables(term.Names, "x")
	n.Variables(term.NewSort("type"), "τ")
	n.Variables(term.NewSort("context"), "Γ")
	lookUp := n.Relation("x :: τ ∈ Γ", "τ", "", Meaning{})

	expr, err := n.Parse("x₁ :: τ′ ∈ Γ", premises)
	if err != nil {
		t.Fatal(err)
	}
	equation := expr.(*Compound)
	if equation.Form != Equation || equation.Parts[0].(*Variable).String() != "τ′" {
		t.Fatalf("got %v, want an equation for τ′", equation)
	}
	function := equation.Parts[1].(*Compound)
	inputs := Variables(function)
	if function.Form != lookUp || len(inputs) != 2 || inputs[0].String() != "x₁" || inputs[1].String() != "Γ" {
		t.Errorf("got %s of %v, want the look-up of x₁ in Γ", function.Form, inputs)
	}
}
