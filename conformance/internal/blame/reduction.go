package blame

import (
	"context"
	"crypto/sha256"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/conformance/internal/reduce"
	"github.com/sem-lang/sem/spec"
)

// The bounds on one reduction. They count work, not time, so that a reduction can be repeated.
const (
	MaxRuns     = 400      // of the implementation
	runawayCost = 10       // what a run that had to be stopped counts for
	maxChecked  = 40 << 20 // bytes of candidates given to sem
)

// A reduction is the oracle for shrinking one disagreement. A candidate must be as fit as the
// program was (well typed, or with the same error; terminating; with no more caveats) and show the same symptom.
type reduction struct {
	bench      Bench
	ctx        context.Context
	bounds     sem.Limits                   // on sem's run of a candidate
	candidates map[[sha256.Size]byte]*Trial // nil for one that is unfit
	tried      []*Trial                     // those that the implementation has run
	witness    *Trial

	runs, checked int
	err           error
}

func (q *Inquiry) reduce(ctx context.Context, t *Trial) *reduction {
	r := &reduction{
		bench: q.Bench, ctx: ctx, witness: t, tried: []*Trial{t}, bounds: boundsFor(ctx, t, q.Limits),
		candidates: map[[sha256.Size]byte]*Trial{sha256.Sum256([]byte(t.Text)): t},
	}
	r.bench.Reducing(0)
	reduce.Reduce(t.Text, t.Language, r)
	return r
}

// boundsFor finds a step limit not far above a program's needs, since many candidates loop for ever.
func boundsFor(ctx context.Context, t *Trial, bounds sem.Limits) sem.Limits {
	for steps := gen.Limits.Steps; steps < bounds.Steps && ctx.Err() == nil; steps *= 4 {
		if t.Program.Replay(ctx, sem.Limits{Steps: steps, Timeout: bounds.Timeout}, nil, nil) != sem.Limit {
			bounds.Steps = steps
		}
	}
	return bounds
}

func (r *reduction) Exhausted() bool {
	return r.runs >= MaxRuns || r.checked >= maxChecked || r.err != nil || r.ctx.Err() != nil
}

func (r *reduction) Admits(text string) bool {
	key := sha256.Sum256([]byte(text))
	if t, known := r.candidates[key]; known || r.Exhausted() {
		return t != nil
	}
	const stepsPerByte = 100 // Running so many takes about as long as checking one.
	r.checked += len(text) + int(r.bounds.Steps/stepsPerByte)
	t := r.witness.Program.Vary(r.ctx, text, r.bounds)
	if t != nil && !asFit(t, r.witness) {
		t = nil
	}
	r.candidates[key] = t
	return t != nil
}

func asFit(candidate, original *Trial) bool {
	now, before := candidate.Outcome, original.Outcome
	if len(now.Caveats) > len(before.Caveats) || len(now.Diagnostics) > len(before.Diagnostics) {
		return false
	}
	errorNow, errorBefore := candidate.firstError(), original.firstError()
	sameRule := errorNow.Kind == errorBefore.Kind && errorNow.Rule == errorBefore.Rule
	switch before.Status {
	case sem.SyntaxError:
		return errorNow.Message == errorBefore.Message
	case sem.RuntimeError:
		return now.Status == sem.OK || sameRule
	}
	return sameRule
}

func (r *reduction) Shows(text string) bool {
	t := r.candidates[sha256.Sum256([]byte(text))]
	if t == nil {
		return false
	}
	if t.Standing == Untried && !r.Exhausted() {
		r.try(t)
	}
	// A wrong answer says more than none, and is quicker to get.
	shows := t.Standing == Differs && (t.Symptom.Same(r.witness.Symptom) || r.witness.Symptom.Way == NoAnswer)
	if shows {
		r.witness = t
	}
	return shows
}

func (r *reduction) try(t *Trial) {
	t.Verdict, r.err = t.Program.Try(r.ctx)
	r.tried = append(r.tried, t)
	r.runs++
	if t.Symptom.Way == NoAnswer {
		r.runs += runawayCost
	}
	r.bench.Reducing(min(r.runs, MaxRuns))
}

func (r *reduction) Watch(watcher func(agreed int) spec.Observer) {
	r.witness.Program.Replay(r.ctx, watchLimits, watcher(r.witness.Agreed), nil)
}
