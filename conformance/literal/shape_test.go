package literal

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/shape"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

var allSlips = flag.Bool("slips", false, "count the slips in Grace's rules that the check of shape refuses")

// A sample is a traced step, with the checker of its program.
type sample struct {
	checker *shape.Checker
	step    *shape.Step
}

// samplesOf returns the steps of a language's suite that lie in the programs' own code, by rule.
func samplesOf(t *testing.T, language string) map[*spec.Rule][]sample {
	t.Helper()
	samples := map[*spec.Rule][]sample{}
	for _, c := range suiteOf(t, language) {
		checker := checkerFor(t, definitions()[language], c)
		_, typing, evaluation := traced(t, c)
		shape.Walk(append(typing, evaluation...), func(step *shape.Step) {
			if step.Span.InUserCode() {
				samples[step.Rule] = append(samples[step.Rule], sample{checker, step})
			}
		})
	}
	return samples
}

// refuses reports whether some step of a rule does not fit a changed text of it.
func refuses(samples []sample, wrong *notation.Rule) bool {
	return slices.ContainsFunc(samples, func(s sample) bool { return s.checker.CheckAs(s.step, wrong) != nil })
}

func TestTheCheckOfShapeRefusesWrongRules(t *testing.T) {
	effort.LongOnly(t)
	t.Parallel()
	samples := samplesOf(t, "grace")
	for _, slip := range []struct{ rule, right, wrong string }{
		{"eval/If-True", "b₁.apply", "b₂.apply"},
		{"eval/If-False", "rest(b₂, …, bₙ)", "b₁"},
		{"eval/Elseif-True", "⇓ true", "⇓ false"},
		{"eval/While-True", "b₂.apply", "b₁.apply"},
		{"eval/Request", "⊢ eᵢ ⇓", "⊢ e ⇓"},
		{"eval/Implicit", "S″ⱼ₋₁ ⊢ Iⱼ initialises v, S″ⱼ", "S″ⱼ = S″ⱼ₋₁"},
		{"eval/Method-Body", "vᵢ : Tᵢ", "vᵢ : T"},
		{"eval/Block-Body", "⊢ sⱼ ⇓", "⊢ s₁ ⇓"},
		{"eval/Try", "⇓ rₕ, S′ₕ\np = caught(r, n; r₁, …, rₖ)", "⇓ rₕ, S′ₕ\np = false"},
		{"eval/Try", "b′.apply", "b.apply"},
		{"eval/Connective", "if ¬settles", "if settles"},
		{"eval/Check", "p else", "¬p else"},
		{"type/Trait", "Γ′ ⊢ sᵢ", "given(absent)"},
		{"type/Variable", "Γ ⊢ T", "Γ ⊢ e"},
		{"type/T-Request", "Γ ⊢ eᵢ :", "Γ ⊢ e :"},
		{"type/T-If", "Γ ⊢ e′ᵢ :", "Γ ⊢ eᵢ :"},
		{"type/T-Subsume", "∅ ⊢ τ <: υ", "τ = υ"},
		{"type/Sub-Methods", "own(τ, fᵢ) <: own(υ, fᵢ)", "τ <: υ"},
		{"type/Block", "declare xᵢ", "declare x₁"},
	} {
		declared, _ := spec.Lookup("grace/" + slip.rule)
		text := strings.Join(partsOf(declared), "\n")
		wrong, err := load(declared.Name(), strings.Split(strings.Replace(text, slip.right, slip.wrong, 1), "\n"))
		switch {
		case err != nil:
			t.Errorf("%s with %s does not load: %v", slip.rule, slip.wrong, err)
		case !refuses(samples[declared], wrong):
			t.Errorf("%s may have %s for %s", slip.rule, slip.wrong, slip.right)
		}
	}
}

// TestCountTheSlipsThatShapeRefuses measures the check. A slip that does not load is not counted.
func TestCountTheSlipsThatShapeRefuses(t *testing.T) {
	if !*allSlips {
		t.Skip("-slips asks for this count")
	}
	samples := samplesOf(t, "grace")
	for kind, editsOf := range map[string]func(*notation.Rule) []edit{
		"omissions": omissions, "exchanges": exchanges, "substitutions": substitutions,
	} {
		tried, refused := 0, 0
		eachRule(t, func(rule *notation.Rule) {
			if rule.Language() != "grace" {
				return
			}
			for _, e := range editsOf(rule) {
				wrong, err := load(rule.Name(), e.parts)
				if err != nil {
					continue
				}
				tried++
				if refuses(samples[rule.Rule], wrong) {
					refused++
				} else {
					t.Logf("%s passes: %s", rule.Name(), e.description)
				}
			}
		})
		t.Logf("%d of %d %s are refused", refused, tried, kind)
	}
}
