package conformance

import (
	"bytes"
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/syntax"
)

// misreading is an implementation that takes some texts for others.
func misreading(oldnew ...string) InProcess {
	return func(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
		text := strings.NewReplacer(oldnew...).Replace(string(sources[0].Text))
		return sem.Eval(ctx, []sem.Source{{Name: sources[0].Name, Text: []byte(text)}}, options)
	}
}

func coolCase(name, body string) *Case {
	return &Case{Program: sem.Source{Name: name + ".cl", Text: []byte(coolMain(body))}, Language: "cool"}
}

func TestDifferenceAfterACaveatOrALimitIsInconclusive(t *testing.T) {
	const overflow = "out_int(2147483647 + 1)"
	runner := Runner{
		Implementation: misreading("55", "66", "while false", "while true"),
		Limits:         sem.Limits{Steps: 1000}, Reductions: -1,
	}
	report, err := runner.Diff(t.Context(), []*Case{
		coolCase("same", overflow),
		coolCase("before", "{ out_int(55); "+overflow+"; }"),
		coolCase("after", "{ "+overflow+"; out_int(55); }"),
		coolCase("endless", "while true loop out_int(55) pool"),
		coolCase("too-long-for-it", "while false loop 0 pool"),
	})
	requireEqual(t, map[string]Verdict{
		"same.cl": Pass, "before.cl": Fail,
		"after.cl": Inconclusive, "endless.cl": Inconclusive, "too-long-for-it.cl": Inconclusive,
	}, verdictsOf(t, report, err))
}

func TestPanicOfAnImplementationIsAFailure(t *testing.T) {
	panics := InProcess(func(context.Context, []sem.Source, sem.Options) (*sem.Outcome, error) { panic("oops") })
	report, err := Runner{Implementation: panics}.Conform(t.Context(), []*Case{coolCase("x", "0")})
	if verdictsOf(t, report, err)["x.cl"] != Fail || !strings.Contains(report.Results[0].Reason, "oops") {
		t.Errorf("got %+v", report.Results)
	}
}

func TestTwoFaultsGiveTwoFindingsThatAreCases(t *testing.T) {
	effort.LongOnly(t)
	faulty := misreading(" / ", " * ", "(isvoid ", "(not isvoid ", "if isvoid ", "if not isvoid ")
	runner := Runner{Implementation: faulty}
	report, err := runner.Hunt(t.Context(), Campaign{Language: "cool", Seed: 1, Count: 30})
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t, nil)
	explained := 0
	for _, f := range report.Findings {
		explained += len(f.Programs) + len(f.Alike)
		if f.Witness.Save(".") != nil {
			t.Fatal("a witness cannot be saved")
		}
	}
	requireEqual(t, report.Count(Fail), explained)
	for _, operator := range []string{" / ", "isvoid"} {
		if !slices.ContainsFunc(report.Findings, func(f *Finding) bool { return strings.Contains(f.Text, operator) }) {
			t.Errorf("no witness has %q: %v", operator, report.Findings)
		}
	}
	for verdict, runner := range map[Verdict]Runner{Pass: {}, Fail: runner} {
		saved, err := runner.Conform(t.Context(), load(t, "."))
		if err != nil || saved.Count(verdict) != len(report.Findings) {
			t.Errorf("wanted the verdict %s on each witness, got %+v, %v", verdict, saved.Results, err)
		}
	}
}

func TestShardsPartitionACampaign(t *testing.T) {
	var names []string
	for index := range 2 {
		campaign := Campaign{Language: "cool", Seed: 7, Count: 3, Shard: Shard{index + 1, 2}}
		report := hunted(t, Runner{Implementation: InProcess(sem.Eval)}, campaign)
		names = append(names, syntax.Map(report.Results, func(r Result) string { return r.Name })...)
	}
	requireEqual(t, []string{"well-typed-7.cl", "well-typed-9.cl", "failing-8.cl"}, names)
}

func TestReduce(t *testing.T) {
	const padding = "out_string(\"a\");\nout_int(1 + 2);\n"
	for name, test := range map[string]struct {
		implementation InProcess
		body, want     string
	}{
		"keeps it well typed and terminating": {
			misreading("9 - ", "9 + "),
			"let i : Int in while i < 3 loop {\n" + padding + "out_int(9 - (i <- i + 1)); } pool",
			"class Main inherits IO {\n  main() : Object { out_int(9 - 1) };\n};\n",
		},
		"keeps a comment that matters": {
			misreading("(* (*", "(*"), "{\n" + padding + "(* (* *) *) 0;\n}",
			"(* (**)*)class Main {\n  main() : Object { \"\" };\n};\n",
		},
		"keeps a syntax error": {
			misreading("#", ""), "{\n" + padding + "0 #;\n}", "#\nclass Main {\n  main() : Object { 0 };\n};\n",
		},
		"keeps a static error": {
			misreading("~true", "0"), "{\n" + padding + "out_int(1 + ~true);\n}",
			"class Main {\n  main() : Object { ~true };\n};\n",
		},
	} {
		t.Run(name, func(t *testing.T) {
			program := coolCase("x", test.body)
			original := bytes.Clone(program.Program.Text)
			finding, result, err := Runner{Implementation: test.implementation}.Reduce(t.Context(), program)
			if err != nil || finding == nil {
				t.Fatal(result, err)
			}
			requireEqual(t, test.want, finding.Text)
			requireEqual(t, original, program.Program.Text)
		})
	}
}
