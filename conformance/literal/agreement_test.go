package literal

import (
	"flag"
	"maps"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/shape"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

var programs = flag.Int64("programs", effort.Pick[int64](2, 20), "how many programs of each language to generate")

// mostSteps keeps the derivations that the tests hold in memory small. A case that needs more is compared untraced.
const mostSteps = 20_000

// eachLanguage runs a subtest for each language that has phrases of its own.
func eachLanguage(t *testing.T, test func(*testing.T, *language.Definition)) {
	for _, name := range slices.Sorted(maps.Keys(definitions())) {
		if definitions()[name].Phrases != nil {
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				test(t, definitions()[name])
			})
		}
	}
}

func suiteOf(t *testing.T, name string) []*conformance.Case {
	t.Helper()
	cases, err := conformance.LoadBuiltIn(name)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

// generated returns programs of which most run to their end, some fail and some are ill typed.
func generated(t *testing.T, name string) (cases []*conformance.Case) {
	t.Helper()
	kinds := []conformance.Kind{conformance.WellTyped, conformance.Failing, conformance.WellTyped, conformance.IllTyped}
	for seed := range *programs {
		c, err := conformance.Generate(name, seed, kinds[seed%int64(len(kinds))])
		if err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
		if name == "cool" && seed%3 == 0 {
			recipe := conformance.Recipe{Language: name, Edition: "virginia", Kind: kinds[seed%int64(len(kinds))]}
			if c, err = recipe.Generate(seed); err != nil {
				t.Fatal(err)
			}
			cases = append(cases, c)
		}
	}
	return cases
}

// An account is all of a run on which the rules' text and their functions must agree.
type account struct {
	Status sem.Status
	Stdout string
	Result *string
	Line   int // of the first error
	// Typing and Evaluation have a line for each step that is run, before those of its premises.
	Typing, Evaluation []string
}

func accountOf(outcome *sem.Outcome) account {
	first, _ := source.Diagnostics(outcome.Diagnostics).FirstError()
	return account{
		Status: outcome.Status, Stdout: outcome.Stdout, Result: outcome.Result, Line: first.Span.Position().Line,
	}
}

// undecided is the line of a step that a run-time error cut short, perhaps before its rule was chosen.
const undecided = "?"

// stepLine names a step's rule and, in typing, its type.
func stepLine(rule *spec.Rule, status spec.Status, result string) string {
	switch {
	case status == spec.Failed:
		return undecided
	case rule.Stage() == spec.Typing:
		return rule.ShortName() + " " + result
	}
	return rule.ShortName()
}

// traced runs a case by the rules' functions, and returns its derivations.
func traced(t *testing.T, c *conformance.Case) (outcome *sem.Outcome, typing, evaluation []*shape.Step) {
	t.Helper()
	var typingRecord, evaluationRecord shape.Recorder
	options := c.Options()
	options.TypeObserver, options.Observer = typingRecord.Observer(), evaluationRecord.Observer()
	options.Limits.Steps = mostSteps
	run := sem.Eval
	if c.CheckOnly {
		run = sem.CheckContext
	}
	outcome, err := run(t.Context(), []sem.Source{c.Program}, options)
	if err != nil {
		t.Fatal(err)
	}
	return outcome, typingRecord.Steps(), evaluationRecord.Steps()
}

func linesOfSteps(steps []*shape.Step) (lines []string) {
	shape.Walk(steps, func(step *shape.Step) {
		if Runs(step.Rule) {
			lines = append(lines, stepLine(step.Rule, step.Status, step.Result))
		}
	})
	return lines
}

// A transcript is a watcher that makes a line of each step.
type transcript struct {
	lines []string
	open  []int
}

func (w *transcript) Begin(engine.Goal) {
	w.open, w.lines = append(w.open, len(w.lines)), append(w.lines, "")
}

func (w *transcript) End(step engine.Step) {
	at := w.open[len(w.open)-1]
	w.open = w.open[:len(w.open)-1]
	if step.Status == spec.Failed {
		w.lines[at] = stepLine(nil, step.Status, "")
		return
	}
	result := ""
	if show := definitions()[step.Rule.Language()].ShowType; show != nil && step.Rule.Stage() == spec.Typing {
		result = show(term.List(step.Outputs))
	}
	w.lines[at] = stepLine(step.Rule.Rule, step.Status, result)
}

// bounded makes a wrong rule or function that loops fail the test, and not hang it.
func bounded(c *conformance.Case) sem.Options {
	options := c.Options()
	options.Limits.Steps = 100 * mostSteps
	return options
}

func agree(t *testing.T, definition *language.Definition, c *conformance.Case) {
	t.Helper()
	last, run := spec.Evaluation, sem.Eval
	if c.CheckOnly {
		last, run = spec.Typing, sem.CheckContext
	}
	if !definition.Stage(last).Run {
		return
	}
	outcome, err := run(t.Context(), []sem.Source{c.Program}, bounded(c))
	if err != nil {
		t.Fatal(err)
	}
	want := accountOf(outcome)
	var typing, evaluation transcript
	j := &job{rules: new(Rules), last: last, strict: true}
	tracedOutcome, typingSteps, evaluationSteps := traced(t, c)
	if status := tracedOutcome.Status; status == sem.OK || status == sem.RuntimeError {
		want.Typing, want.Evaluation = linesOfSteps(typingSteps), linesOfSteps(evaluationSteps)
		j.watchers = map[spec.Stage]engine.Watcher{spec.Typing: &typing, spec.Evaluation: &evaluation}
	}
	outcome, err = j.carryOut(t.Context(), []sem.Source{c.Program}, bounded(c))
	if err != nil {
		t.Fatal(err)
	}
	got := accountOf(outcome)
	got.Typing, got.Evaluation = typing.lines, evaluation.lines
	for i := range min(len(want.Evaluation), len(got.Evaluation)) {
		if want.Evaluation[i] == undecided || got.Evaluation[i] == undecided {
			want.Evaluation[i], got.Evaluation[i] = undecided, undecided
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s (-functions +text):\n%s%v", c.Program.Name, source.Abbreviate(diff, 1500), outcome.Diagnostics)
	}
}

// This test is never sampled, since a slip in a rule may show in only one case.
func TestTextAgreesWithFunctionsOnTheSuite(t *testing.T) {
	eachLanguage(t, func(t *testing.T, definition *language.Definition) {
		for _, c := range suiteOf(t, definition.Name) {
			agree(t, definition, c)
		}
	})
}

func TestTextAgreesWithFunctionsOnGeneratedPrograms(t *testing.T) {
	eachLanguage(t, func(t *testing.T, definition *language.Definition) {
		if definition.Load == nil {
			return
		}
		for _, c := range generated(t, definition.Name) {
			agree(t, definition, c)
		}
		t.Log(*programs, "programs")
	})
}
