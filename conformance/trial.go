package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/virginia"
)

// A trial is one program on its way to a verdict.
type trial struct {
	*Case   // with the expectation in force
	bench   *bench
	skipped string       // why it is no part of the test, if it is not
	outcome *sem.Outcome // sem's, if that was needed
	got     Behaviour    // the implementation's, without an output that is no longer needed
	result  Result
	// controlled says that the program was rejected, and the one from which it was made was accepted.
	controlled bool
	// failedControl is the trial of that valid program, if it was not accepted.
	failedControl *trial
}

// semsOutcome has sem run the program, or only the phase under test.
func (t *trial) semsOutcome(ctx context.Context, limits sem.Limits) (*sem.Outcome, error) {
	if t.stage.isFront() {
		return InProcess(t.stage.perform).outcome(ctx, t.Case, limits)
	}
	return InProcess(sem.Eval).outcome(ctx, t.Case, limits)
}

// endsWithin reports whether sem's run of the program succeeds, or fails as it must, within some limits.
func (t *trial) endsWithin(ctx context.Context, limits sem.Limits) bool {
	outcome, err := t.semsOutcome(ctx, limits)
	return err == nil && (outcome.Status == sem.OK || t.Phase != "" && t.allows(outcome.Status))
}

// expectSem puts what sem does in the place of the case's expectation. If sem gives no answer, that is the verdict.
func (t *trial) expectSem(ctx context.Context, limits sem.Limits) error {
	outcome, err := t.semsOutcome(ctx, limits)
	switch {
	case errors.Is(err, errTooMuchOutput):
		t.result.excuse("sem gave no answer: " + err.Error())
	case err != nil:
		return err
	case outcome.Status == sem.InternalError:
		return fmt.Errorf("%s: %s", t.Program.Name, firstError(outcome).Message)
	case outcome.Status == sem.Limit:
		t.result.excuse("sem gave no answer: " + firstError(outcome).Message)
	case t.stage.isFront():
		t.expect(outcome, t.stage.expectation(outcome))
	default:
		t.expect(outcome, expectationOf(outcome))
	}
	return nil
}

func (t *trial) expect(outcome *sem.Outcome, e Expectation) {
	e.exact, e.treeLines = t.exact, t.treeLines
	e.Line = 0 // Implementations differ on which line of a phrase to blame.
	t.outcome, t.Expectation = outcome, e
	if e.mayFail {
		t.outcome = sem.NewOutcome() // The errors are only tokens, so any text is as fit as another.
	}
}

// expectStage turns a case's expectation into one for a single phase. Dumps come from sem, but where only the verdict
// counts, the case has the last word.
func (t *trial) expectStage(ctx context.Context) error {
	own := t.Expectation
	if err := t.expectSem(ctx, t.bench.limits()); err != nil {
		return err
	}
	switch onlyVerdict := t.stage.writes == nil; {
	case own.mustBeRefused() && (onlyVerdict || t.mustBeRefused()):
		t.Phase, t.Line = own.Phase, own.Line
	case onlyVerdict && own.Phase != Any:
		t.Phase = ""
	}
	return nil
}

// judge has the implementation run the program, and compares that with the expectation.
func (t *trial) judge(ctx context.Context) error {
	got, took, err := t.bench.run(ctx, t)
	if err != nil {
		return err
	}
	m := t.Compare(got)
	if m.Symptom == "" && got.Heading != "" && t.Phase != "" {
		m = t.compareHeading(ctx, got)
	}
	if m.Symptom != "" && t.bench.Implementation != nil {
		t.explain(ctx, got, &m)
	}
	t.result = resultOf(t.Case, m)
	t.result.Time = took
	t.got = got
	t.got.Output = ""
	const longestKept = 8 << 10 // Blaming looks at the order of a small witness's output.
	if m.Symptom == WrongOutput && len(got.Output) <= longestKept {
		t.got.Output = got.Output
	}
	return nil
}

// explain adds what the user needs to act on a mismatch.
func (t *trial) explain(ctx context.Context, got Behaviour, m *Mismatch) {
	if cmd, isCommand := t.bench.command(); isCommand {
		m.Hint = cmd.hint(t.Case, got, m.Symptom)
	}
	if !t.mustBeRefused() && m.Symptom != MissedError {
		return
	}
	if t.outcome == nil {
		t.outcome, _ = t.semsOutcome(ctx, t.bench.limits()) // Without it, the report only says less.
	}
	if t.outcome == nil || !t.allows(t.outcome.Status) {
		return
	}
	first := firstError(t.outcome)
	m.Diagnostic = onLine(string(first.Kind), first.Span.Position().Line) + ": " + oneLine(first.Message)
	if first.Rule != "" {
		m.Diagnostic += " (" + first.Rule + ")"
	}
}

// judgeBySem is judge where the expectation is only what sem did, so that limits and open points decide nothing.
func (t *trial) judgeBySem(ctx context.Context) error {
	if err := t.judge(ctx); err != nil || t.result.Verdict == Pass {
		return err
	}
	switch {
	case t.got.Status == sem.Limit || t.got.Status == Runaway && !t.endsWithin(ctx, shortRun):
		t.result.excuse("the implementation gave no answer: " + oneLine(t.got.Message))
	case len(t.outcome.Caveats) > 0:
		first := firstCaveat(ctx, t.Case)
		first.text = t.outcome.Caveats[0].Message // It may come after the part of the run that was watched.
		t.excuseAfter(first)
	}
	return nil
}

// compareHeading holds an error of Cool's edition virginia to the phase and the line that sem gives it, as the courses
// hold it to their reference's. If a program has several type errors, any of them will do.
func (t *trial) compareHeading(ctx context.Context, got Behaviour) Mismatch {
	if t.outcome == nil {
		t.outcome, _ = t.semsOutcome(ctx, t.bench.limits())
	}
	if t.Edition != "virginia" || t.outcome == nil || !t.allows(t.outcome.Status) {
		return Mismatch{}
	}
	var headings []string
	for _, d := range t.outcome.Diagnostics {
		e, isError := virginia.ErrorOf(d)
		if !isError || len(headings) > 0 && t.outcome.Status != sem.StaticError {
			continue
		}
		if len(headings) == 0 && e.Line != 0 {
			e.Line = cmp.Or(t.Line, e.Line) // A case has the last word.
		}
		headings = append(headings, e.Heading())
	}
	if len(headings) == 0 || slices.Contains(headings, got.Heading) {
		return Mismatch{}
	}
	return Mismatch{Symptom: WrongError, Reason: fmt.Sprintf("expected %s, got %s", headings[0], oneLine(got.Message))}
}
