package literal

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/spec"
)

func traceText(t *testing.T, rules *Rules, program []sem.Source, options sem.Options, how sem.TraceOptions) string {
	t.Helper()
	var text strings.Builder
	outcome, err := rules.Trace(t.Context(), &text, program, options, how)
	if err != nil || outcome.Status == sem.InternalError {
		t.Fatal(program[0].Name, outcome, err)
	}
	return text.String()
}

func TestWholeJudgements(t *testing.T) {
	replaced, err := readRules(rightToLeft)
	if err != nil {
		t.Fatal(err)
	}
	const order = "x + (x <- 5)"
	arith := sem.TraceOptions{View: spec.View{Rule: "Arith", Depth: 2}}
	types := arith
	types.Types = true
	for _, c := range []struct {
		rules *Rules
		body  string
		how   sem.TraceOptions
		want  []string // in this order
	}{
		{new(Rules), order, arith, []string{
			"let E₁ = [l₀/x]",
			"so₁, S₁, E₁ ⊢ x : Int(1), S₁",
			"let S₂ = S₁[Int(5)/l₀]",
			"so₁, S₁, E₁ ⊢ x + (x <- 5) : Int(6), S₂",
		}},
		{replaced, order, arith, []string{
			"so₁, S₁, E₁ ⊢ x <- 5 : Int(5), S₂", "so₁, S₂, E₁ ⊢ x : Int(5), S₂", ": Int(10), S₂",
		}},
		{new(Rules), order, types, []string{
			"let O₁ = [Int/x, SELF_TYPE_Main/self]", "Int ≤ Int", "O₁, M, Main ⊢ x + (x <- 5) : Int",
		}},
		{new(Rules), "1 / 0", sem.TraceOptions{}, []string{"⊢ (new Main).main()", "✗ division by zero", "⊢ 1 / 0  ✗"}},
	} {
		text := traceText(t, c.rules, coolProgram(c.body), sem.Options{}, c.how)
		rest := text
		for _, line := range c.want {
			var found bool
			if _, rest, found = strings.Cut(rest, line); !found {
				t.Fatalf("%s is missing, or out of order, in\n%s", line, text)
			}
		}
	}
}

// Whatever a view leaves out, each name that it shows has one definition.
func TestEveryNameIsDefinedOnce(t *testing.T) {
	name := regexp.MustCompile(`(so|S|E|O|env|sto|ρ|σ|Γ)[₀-₉]+`)
	definition := regexp.MustCompile(`let (\S+) = `)
	views := []sem.TraceOptions{
		{}, {View: spec.View{Depth: 3}}, {View: spec.View{Lines: spec.Lines{First: 20, Last: 24}}}, {Types: true},
	}
	eachLanguage(t, func(t *testing.T, d *language.Definition) {
		if d.Load == nil {
			return
		}
		c, err := conformance.Generate(d.Name, 0, conformance.WellTyped)
		if err != nil {
			t.Fatal(err)
		}
		for _, how := range views {
			if how.Types && !d.Typing.Run {
				continue
			}
			text := traceText(t, new(Rules), []sem.Source{c.Program}, c.Options(), how)
			defined := map[string]int{}
			for _, match := range definition.FindAllStringSubmatch(text, -1) {
				defined[match[1]]++
			}
			for _, used := range name.FindAllString(text, -1) {
				if defined[used] != 1 {
					t.Fatalf("with %+v, %s is defined %d times", how, used, defined[used])
				}
			}
		}
	})
}

func TestTheRoutinesOfACheckAreOneJSONValue(t *testing.T) {
	text := traceText(t, new(Rules), coolProgram("1"), sem.Options{}, sem.TraceOptions{Format: spec.JSON, Types: true})
	var root struct{ Premises []struct{ Rule string } }
	if err := json.Unmarshal([]byte(text), &root); err != nil || len(root.Premises) != 2 {
		t.Errorf("want the attribute and the method, got %v in %s", err, text)
	}
}

func TestEveryFormatHasWholeJudgements(t *testing.T) {
	program := coolProgram("1 + 2")
	for format, want := range map[spec.Format]string{
		spec.DOT: "⊢ 1 + 2 <font", spec.HTML: "E₁ ⊢ 1 + 2", spec.LaTeX: `\vdash`, spec.JSON: `"judgement"`,
	} {
		how := sem.TraceOptions{Format: format, View: spec.View{Rule: "Arith"}}
		text := traceText(t, new(Rules), program, sem.Options{}, how)
		if !strings.Contains(text, want) {
			t.Errorf("%s lacks %s", format, want)
		}
		if format != spec.JSON {
			continue
		}
		var root struct {
			Premises []struct {
				Phrase, Judgement, Result string
				Definitions               []string
			}
		}
		if err := json.Unmarshal([]byte(text), &root); err != nil {
			t.Fatal(err)
		}
		sum := root.Premises[0]
		if sum.Phrase != "1 + 2" || sum.Judgement != "so₁, S₁, E₁ ⊢ 1 + 2 : Int(3), S₁" ||
			sum.Result != "Int(3), S₁" || len(sum.Definitions) != 3 {
			t.Errorf("got %+v", sum)
		}
	}
}
