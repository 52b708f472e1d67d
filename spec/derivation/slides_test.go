package derivation_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/latex"
)

func example(t *testing.T, name string) sem.Source {
	t.Helper()
	program, err := sem.ReadSource("../../examples/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

// fragments are parts for slides of each kind, the last of which needs several.
func fragments(t *testing.T) []string {
	how := sem.TraceOptions{Format: spec.LaTeX, Fragment: true}
	types, line := how, how
	types.Types, line.Lines = true, spec.Lines{First: 4, Last: 4}
	exercise := line
	exercise.Blank = everything
	var rule strings.Builder
	dispatch, _ := spec.Lookup("cool/eval/Dispatch")
	if err := latex.WriteRuleFragments(&rule, []*spec.Rule{dispatch}); err != nil {
		t.Fatal(err)
	}
	return []string{
		rule.String(), literalTrace(t, example(t, "order.cl"), line),
		trace(t, example(t, "order.cl"), sem.Options{}, line),
		trace(t, example(t, "mistake.cl"), sem.Options{}, types), trace(t, hostile(), sem.Options{}, how),
		literalTrace(t, example(t, "order.cl"), exercise),
	}
}

func TestFragmentsCompileInBeamerAndInAnArticle(t *testing.T) {
	effort.LongOnly(t)
	parts := fragments(t)
	preamble := regexp.MustCompile(`\\usepackage\{.*\}`).FindString(parts[0])
	if preamble == "" || strings.Contains(strings.Join(parts, ""), "geometry") {
		t.Fatalf("a fragment must name its packages, and set no geometry:\n%s", parts[0])
	}
	const open, shut = "\\begin{frame}[allowframebreaks]{A derivation}\n", "\\end{frame}\n"
	for class, body := range map[string]string{
		"beamer":  open + strings.Join(parts, shut+open) + shut,
		"article": strings.Join(parts, ""),
	} {
		t.Run(class, func(t *testing.T) {
			t.Parallel()
			compile(t, "\\documentclass{"+class+"}\n"+preamble+"\n\\begin{document}\n"+body+"\\end{document}\n")
		})
	}
}

// In mathpartir, \\ may start a second row of premises, which would read as the premises of the row below it.
func TestPremisesStandInOneRow(t *testing.T) {
	sums := strings.Repeat("1000000 + 2000000 * 3000000 - 4000000;", 30)
	wide := cool("class Main { main() : Int { {" + sums + "} }; };")
	for _, fragment := range []bool{false, true} {
		for _, program := range []sem.Source{example(t, "mistake.cl"), wide} {
			text := trace(t, program, sem.Options{},
				sem.TraceOptions{Format: spec.LaTeX, Types: true, Fragment: fragment})
			if strings.Contains(text, `\\`) || !strings.Contains(text, `\mathcal{D}_{1}`) {
				t.Errorf("%s is wrapped, or was not cut:\n%s", program.Name, text)
			}
		}
	}
}
