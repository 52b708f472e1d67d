package conformance

import (
	"context"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
)

// dumping is a phase that prints sem's own dump of a program that it has misread, with its text then changed.
func dumping(form sem.Stage, misread, change *strings.Replacer) InProcess {
	return func(_ context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
		var dump strings.Builder
		program := sem.Source{Name: "/elsewhere/other.cl", Text: []byte(misread.Replace(string(sources[0].Text)))}
		outcome, err := sem.Show(&dump, form, sem.Stanford, []sem.Source{program}, options)
		if err == nil {
			outcome.Stdout = change.Replace(dump.String())
		}
		return outcome, err
	}
}

var unchanged = strings.NewReplacer()

func TestStagesJudgeOnlyTheirPhase(t *testing.T) {
	inFolder(t, tree{
		"valid.cl": coolMain("1 + 2"), "valid.out": "never compared",
		"aborts.cl": coolMain("abort()"), "aborts.fails": "runtime",
		"static.cl": coolMain("x + 2"), "static.fails": "static",
		"syntax.cl": coolMain("1 +"), "syntax.fails": "syntax",
		"lexical.cl": coolMain("1 + #"), "lexical.fails": "syntax",
	})
	renumbered, misnamed := strings.NewReplacer("#1", "#2"), strings.NewReplacer("'+'", "PLUS")
	lenient := strings.NewReplacer("x +", "1 +")
	for _, test := range []struct {
		Stage
		lines           bool
		phase           InProcess
		failed, skipped int
	}{
		{TokensStage, false, dumping(sem.Tokens, unchanged, unchanged), 0, 0},
		{TokensStage, false, dumping(sem.Tokens, unchanged, misnamed), 4, 0},
		{TokensStage, false, dumping(sem.Tokens, unchanged, renumbered), 5, 0},
		{ASTStage, false, dumping(sem.AST, unchanged, renumbered), 0, 0},
		{ASTStage, true, dumping(sem.AST, unchanged, renumbered), 3, 0},
		{ASTStage, false, dumping(sem.Typed, unchanged, unchanged), 3, 0},
		{TypedStage, false, dumping(sem.Typed, unchanged, unchanged), 0, 2},
		{TypedStage, false, dumping(sem.Typed, lenient, unchanged), 1, 2},
		{CheckStage, false, sem.CheckContext, 0, 0},
		{CheckStage, false, dumping(sem.AST, unchanged, unchanged), 1, 0},
	} {
		report := conformed(t, Runner{Stage: test.Stage, Lines: test.lines, Implementation: test.phase}, load(t, "."))
		if report.Count(Fail) != test.failed || len(report.Skipped) != test.skipped || report.Count(Inconclusive) > 0 {
			t.Errorf("%s: wanted %d failed and %d skipped, got\n%s",
				test.Stage, test.failed, test.skipped, textOf(t, report))
		}
	}
}

func TestBugInALexerIsReduced(t *testing.T) {
	flat := dumping(sem.Tokens, strings.NewReplacer("(* (*", "(*"), unchanged)
	program := coolCase("x", "{ out_int(1); (* (* *) *) out_int(2); }")
	finding, _, err := Runner{Stage: TokensStage, Implementation: flat}.Reduce(t.Context(), program)
	if err != nil || finding == nil || !strings.HasPrefix(finding.Text, "(* (*") || len(finding.Text) > 20 {
		t.Errorf("got %v, %v", finding, err)
	}
}
