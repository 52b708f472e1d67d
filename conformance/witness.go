package conformance

import (
	"context"
	"crypto/sha256"
	"fmt"
	"path"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/reduce"
	"github.com/sem-lang/sem/spec"
)

// Reduce shrinks a program on which the implementation and sem disagree. If they do not, it returns no finding, and the result says why.
func (r Runner) Reduce(ctx context.Context, program *Case) (*Finding, Result, error) {
	r.Known, r.Reductions = nil, 1
	report, err := r.Diff(ctx, []*Case{program})
	switch {
	case err != nil:
		return nil, Result{}, err
	case len(report.Findings) == 0:
		return nil, report.Results[0], nil
	}
	return report.Findings[0], report.Results[0], nil
}

// The bounds on one reduction. They count work, not time, so that a reduction can be repeated.
const (
	maxRuns     = 400      // of the implementation
	runawayCost = 40       // what a run that had to be stopped counts for
	maxChecked  = 40 << 20 // bytes of candidates given to sem
)

// A reduction is the oracle for shrinking one disagreement. A candidate must be as fit as the
// program was (well typed, or with the same error; terminating; with no more caveats) and show the same symptom.
type reduction struct {
	Runner
	ctx      context.Context
	original *trial
	bounds   sem.Limits                   // on sem's run of a candidate
	unfit    map[[sha256.Size]byte]bool   // the candidates that sem has refused
	trials   map[[sha256.Size]byte]*trial // the others
	tried    []*trial                     // those that the implementation has run
	witness  *trial

	runs, checked int
	err           error
}

func (r Runner) reduce(ctx context.Context, t *trial) *reduction {
	o := &reduction{
		Runner: r, ctx: ctx, original: t, witness: t, tried: []*trial{t}, bounds: r.boundsFor(ctx, t.Case),
		unfit: map[[sha256.Size]byte]bool{}, trials: map[[sha256.Size]byte]*trial{sha256.Sum256(t.Program.Text): t},
	}
	reduce.Reduce(string(t.Program.Text), generatorFor(t.Language), o)
	return o
}

// boundsFor finds a step limit not far above a program's needs, since many candidates loop for ever.
func (r Runner) boundsFor(ctx context.Context, c *Case) sem.Limits {
	bounds := r.limits()
	for steps := gen.Limits.Steps; steps < bounds.Steps && ctx.Err() == nil; steps *= 4 {
		if b, _ := (reference{}).Run(ctx, c, sem.Limits{Steps: steps, Timeout: bounds.Timeout}); b.Status != sem.Limit {
			bounds.Steps = steps
		}
	}
	return bounds
}

func (o *reduction) Exhausted() bool {
	return o.runs >= maxRuns || o.checked >= maxChecked || o.err != nil || o.ctx.Err() != nil
}

func (o *reduction) Admits(text string) bool {
	key := sha256.Sum256([]byte(text))
	if o.trials[key] != nil || o.unfit[key] || o.Exhausted() {
		return o.trials[key] != nil
	}
	const stepsPerByte = 100 // Running so many takes about as long as checking one.
	o.checked += len(text) + int(o.bounds.Steps/stepsPerByte)
	candidate := *o.original.Case
	candidate.Program.Text = []byte(text)
	if t, err := expect(o.ctx, &candidate, o.bounds); err == nil && t.Verdict != Inconclusive && asFit(t.outcome, o.witness.outcome) {
		o.trials[key] = t
		return true
	}
	o.unfit[key] = true
	return false
}

func asFit(candidate, original *sem.Outcome) bool {
	if len(candidate.Caveats) > len(original.Caveats) || len(candidate.Diagnostics) > len(original.Diagnostics) {
		return false
	}
	now, before := firstError(candidate), firstError(original)
	switch original.Status {
	case sem.SyntaxError:
		return now.Message == before.Message
	case sem.RuntimeError:
		return candidate.Status == sem.OK || now.Kind == before.Kind && now.Rule == before.Rule
	}
	return now.Kind == before.Kind && now.Rule == before.Rule
}

func (o *reduction) Shows(text string) bool {
	t := o.trials[sha256.Sum256([]byte(text))]
	if t != nil && t.Verdict == "" && !o.Exhausted() {
		o.err, o.tried = o.try(o.ctx, t), append(o.tried, t)
		if o.runs++; t.Symptom == NoAnswer {
			o.runs += runawayCost
		}
	}
	// A wrong answer says more than none, and is quicker to get.
	shows := t != nil && t.Verdict == Fail && (t.Symptom == o.witness.Symptom || o.witness.Symptom == NoAnswer)
	if shows {
		o.witness = t
	}
	return shows
}

func (o *reduction) Watch(watcher func(agreed int) spec.Observer) {
	options := o.witness.Options()
	options.Limits, options.Observer = profileLimits, watcher(o.witness.agreed)
	_, _ = sem.Eval(o.ctx, o.witness.sources(), options) // It has run before.
}

// named gives the witness a name of its own, so that those of several runs or shards can share a folder.
func named(witness *trial) *Case {
	c := *witness.Case
	language, _ := sem.LanguageNamed(c.Language)
	folder, _ := path.Split(c.Program.Name)
	c.Program.Name = fmt.Sprintf("%s%s-%.4x%s", folder, witness.Symptom, sha256.Sum256(c.Program.Text), language.Extensions[0])
	return &c
}
