package conformance

import (
	"strings"
	"testing"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func conformed(t *testing.T, runner Runner, cases []*Case) *Report {
	t.Helper()
	report, err := runner.Conform(t.Context(), cases)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

func textOf(t *testing.T, report *Report) string {
	t.Helper()
	var text strings.Builder
	if err := report.Write(&text, spec.Text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestImplementationThatOnlyFailsPassesNothing(t *testing.T) {
	cases := builtIn(t, "cool")
	for _, status := range []sem.Status{Failure, Refused, Crashed} {
		report := conformed(t, Runner{Implementation: failingOn{`^`, status, "no"}}, cases)
		const fewLines = 30
		if text := textOf(t, report); report.Count(Pass) > 0 || strings.Count(text, "\n") > fewLines {
			t.Errorf("%s:\n%s", status, text)
		}
	}
}

func TestRejectionNeedsAControl(t *testing.T) {
	inFolder(t, tree{
		"valid.cl": coolMain("isvoid 1"), "valid.out": "",
		"blind.cl": coolMain("isvoid x"), "blind.fails": "static",
		"sound.cl": coolMain("x"), "sound.fails": "static",
	})
	noIsvoid := Runner{Implementation: failingOn{`isvoid \w`, Failure, "cannot compile $0"}}
	report, err := noIsvoid.Conform(t.Context(), load(t, "."))
	want := map[string]Verdict{"valid.cl": Fail, "blind.cl": Inconclusive, "sound.cl": Pass}
	requireEqual(t, want, verdictsOf(t, report, err))

	// With no valid case among those chosen, a built-in one is the control.
	requireEqual(t, Pass, conformed(t, noIsvoid, load(t, "sound.cl")).Results[0].Verdict)
	refusesAll := Runner{Implementation: failingOn{`^`, Failure, "no"}}
	requireEqual(t, BlindError, conformed(t, refusesAll, load(t, "sound.cl")).Results[0].Symptom)
}

func TestFailuresWithOneCauseAreOneEntry(t *testing.T) {
	inFolder(t, tree{
		"a.cl": coolMain("let longer : Int in 0"), "a.out": "",
		"b.cl": coolMain("let x : Int in 0"), "b.out": "",
		"c.cl": coolMain("isvoid 0"), "c.out": "", "c.choice": "it is so",
		"d.cl": coolMain("~true"), "d.fails": "static",
		"e.cl": coolMain("0"), "e.out": "",
	})
	implementation := withFaults{
		failingOn{`let \w+`, Failure, "no register for $0"}, failingOn{`isvoid`, Failure, "why"},
		misreading("~true", "0"),
	}
	report := conformed(t, Runner{Implementation: implementation}, load(t, "."))
	requireEqual(t, `FAIL b.cl: expected success, got an error: no register for let x
    2 programs have this cause (--all lists them). The others are a.cl
FAIL c.cl: expected success, got an error: why
    the case rests on a choice of sem's, and --portable skips it: it is so
FAIL d.cl: expected a static error, got success
    sem: static error on line 2: the operand of ~ must be Int, not Bool (cool/type/Neg)
valid programs: 1 of 4; invalid programs: 0 of 1
1 passed, 4 failed
`, textOf(t, report))

	var all strings.Builder
	if err := report.WriteText(&all, TextOptions{All: true}); err != nil || strings.Count(all.String(), "FAIL ") != 4 {
		t.Errorf("got %v and\n%s", err, &all)
	}
}

func TestWrongOutputsAreGroupedByARuleThatTheyShare(t *testing.T) {
	var cases []*Case
	for name, test := range map[string]struct{ body, output string }{
		"a": {"out_int(~1)", "-1"}, "b": {"out_int(~2 + 3)", "1"}, "c": {"out_int(2 * ~3)", "-6"},
		"d": {"out_int(1 + 2)", "3"}, "e": {"out_int(2 * 3)", "6"},
	} {
		c := coolCase(name, test.body)
		c.Output = &test.output
		cases = append(cases, c)
	}
	for _, result := range conformed(t, Runner{Implementation: misreading("~", "")}, cases).Results {
		if result.Verdict == Fail && (result.Cause != "a.cl" || result.Suspect != "cool/eval/Neg") {
			t.Errorf("got %+v", result)
		}
	}
}

func TestSkippedCasesAreCounted(t *testing.T) {
	inFolder(t, tree{
		"plain.cl": coolMain("0"), "plain.out": "",
		"chosen.cl": coolMain("0"), "chosen.out": "", "chosen.choice": "it is so",
		"wraps.cl": coolMain("2147483647 + 1"), "wraps.out": "",
		"loops.cl": coolMain("while false loop 0 pool"), "loops.out": "",
	})
	requireEqual(t, `skipped 2: not decided by the language's own document (--portable)
skipped 1: using a feature that is to be left out (--without)
1 passed, 0 failed, 3 skipped
`, textOf(t, conformed(t, Runner{Portable: true, Without: []string{"Loop"}}, load(t, "."))))
}

func TestTimeLimitAdapts(t *testing.T) {
	short, long := func() bool { return true }, func() bool { return false }
	var p pace
	requireEqual(t, 30*time.Second, p.limit(short))
	p.succeeded(50 * time.Millisecond)
	requireEqual(t, DefaultTimeout, p.limit(short))
	p.timedOut()
	requireEqual(t, []time.Duration{2 * time.Second, DefaultTimeout}, []time.Duration{p.limit(short), p.limit(long)})
	p.succeeded(12 * time.Second)
	requireEqual(t, 2*time.Minute, p.limit(short))
	for range 10 {
		p.succeeded(50 * time.Millisecond)
	}
	requireEqual(t, []time.Duration{2 * time.Second, 36 * time.Second}, []time.Duration{p.limit(short), p.limit(long)})
}
