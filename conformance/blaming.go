package conformance

import (
	"context"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/blame"
	"github.com/sem-lang/sem/conformance/internal/message"
	"github.com/sem-lang/sem/spec"
)

// This file presents trials to package blame, which knows nothing of cases, commands or stages.

// blamed makes a trial a [blame.Program].
type blamed struct{ *trial }

func (t *trial) forBlame() *blame.Trial {
	outcome := t.outcome
	if outcome == nil {
		outcome = sem.NewOutcome()
	}
	return &blame.Trial{
		Program: blamed{t}, Text: string(t.Program.Text), Language: generatorFor(t.Language).In(t.Edition),
		Outcome: outcome, Choice: t.Choice, Verdict: t.verdict(),
	}
}

func trialOf(t *blame.Trial) *trial { return t.Program.(blamed).trial }

var (
	standings = map[Verdict]blame.Standing{Pass: blame.Agrees, Fail: blame.Differs, Inconclusive: blame.Undecided}
	ways      = map[Symptom]blame.Way{
		WrongOutput: blame.WrongOutput, WrongResult: blame.WrongResult, FalseError: blame.FalseError,
		MissedError: blame.MissedError, WrongError: blame.WrongError, Crash: blame.Crash, NoAnswer: blame.NoAnswer,
	}
)

func (t *trial) verdict() blame.Verdict {
	v := blame.Verdict{Standing: standings[t.result.Verdict], Agreed: t.result.agreed}
	if v.Standing == blame.Differs {
		v.Symptom = t.symptom()
	}
	if t.outcome != nil && len(t.got.Output) == len(t.outcome.Stdout) {
		v.Printed = t.got.Output
	}
	return v
}

func (t *trial) symptom() blame.Symptom {
	if t.result.Hint != "" {
		return blame.Symptom{Way: blame.Misread, Message: message.Verbatim(t.result.Hint)}
	}
	s := blame.Symptom{Way: ways[t.result.Symptom]}
	if t.Phase == Runtime && t.got.isRefusal() {
		s.Way = blame.FalseError // It would refuse the program without its run-time error too.
	}
	if s.Way == blame.FalseError || s.Way == blame.WrongError || s.Way == blame.Crash {
		s.Message = t.message()
	}
	if t.result.Diagnostic != "" {
		s.Complaint = message.OfDiagnostic(firstError(t.outcome), t.Program, t.Language)
	}
	return s
}

func (t blamed) Replay(ctx context.Context, limits sem.Limits, evaluation, checks spec.Observer) sem.Status {
	perform := sem.Eval
	if t.stage.isFront() {
		perform = t.stage.perform
	}
	observed := func(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
		options.Observer, options.TypeObserver = evaluation, checks
		return perform(ctx, sources, options)
	}
	b, _ := InProcess(observed).Run(ctx, t.Case, limits) // The program has run once without an error.
	return b.Status
}

func (t blamed) Vary(ctx context.Context, text string, limits sem.Limits) *blame.Trial {
	candidate := t.bench.begin(t.Case)
	candidate.Program.Text = []byte(text)
	if err := candidate.expectSem(ctx, limits); err != nil || candidate.result.Verdict != "" {
		return nil
	}
	return candidate.forBlame()
}

func (t blamed) Try(ctx context.Context) (blame.Verdict, error) {
	if _, err := finished(ctx, t.trial, t.judgeBySem(ctx)); err != nil {
		return blame.Verdict{}, err
	}
	return t.verdict(), nil
}

func (t blamed) Features() []string {
	return slices.DeleteFunc(Features(t.Case), func(feature string) bool {
		return t.stage.isFront() && !t.stage.heeds(feature)
	})
}

// A blameBench is a [blame.Bench].
type blameBench struct {
	*bench
	suites map[string][]*blame.Trial // by language and edition
}

func (b blameBench) Suite(ctx context.Context, witness *blame.Trial) ([]*blame.Trial, error) {
	like := trialOf(witness)
	key := like.Language + " " + like.Edition
	if _, loaded := b.suites[key]; !loaded {
		suite, err := b.builtInTrials(ctx, like.Language, like.Edition)
		if err != nil {
			return nil, err
		}
		b.suites[key] = suite
	}
	return slices.Clone(b.suites[key]), nil
}

func (b blameBench) builtInTrials(ctx context.Context, language, edition string) ([]*blame.Trial, error) {
	var trials []*blame.Trial
	cases, err := LoadEdition(ctx, language, edition)
	if err != nil {
		return nil, err
	}
	for _, c := range cases {
		t := b.begin(c)
		if c.CheckOnly || b.Portable && c.Choice != "" || b.Stage != "" && t.stage == nil {
			continue
		}
		if _, err := finished(ctx, t, t.expectSem(ctx, shortRun)); err != nil {
			return nil, err
		}
		if t.result.Verdict == "" {
			trials = append(trials, t.forBlame())
		}
	}
	return trials, nil
}

func (b blameBench) Each(ctx context.Context, n int, work func(ctx context.Context, i int) error) error {
	return b.each(ctx, "blaming", n, work)
}

func (b blameBench) Reducing(runs int) {
	if b.Progress != nil {
		b.Progress("reducing", runs, blame.MaxRuns)
	}
}
