package conformance

import "context"

// Diff compares the implementation with sem on some programs, whatever is expected of them.
// If ctx ends, it returns that error with a report on what it had done, which has the smallest witness so far.
func (r Runner) Diff(ctx context.Context, programs []*Case) (*Report, error) {
	b, err := r.newBench(programs)
	if err != nil {
		return nil, err
	}
	return b.diff(ctx, files{b, programs}, r.KnownBugs)
}

// Reduce shrinks a program on which the implementation and sem disagree.
// If they do not, it returns no finding, and the result says why.
// If ctx ends, it returns that error with the smallest witness so far.
func (r Runner) Reduce(ctx context.Context, program *Case) (*Finding, Result, error) {
	r.Known, r.KnownBugs, r.Reductions = nil, nil, 1
	report, err := r.Diff(ctx, []*Case{program})
	switch {
	case report != nil && len(report.Findings) > 0:
		return report.Findings[0], report.Results[0], err
	case err != nil:
		return nil, Result{}, err
	case len(report.Skipped) > 0:
		reason := "as it is " + report.Skipped[0].Reason
		return nil, Result{Name: program.Program.Name, Verdict: Inconclusive, Mismatch: Mismatch{Reason: reason}}, nil
	}
	return nil, report.Results[0], nil
}

// A supply is the programs of a comparison.
type supply interface {
	count() int
	// startBatch is told how many programs have been begun, with this batch's, and how many of the batch are steered.
	startBatch(begun, steered int)
	// compare tries one program, made without some features if that can be done. It returns no trial if it could only
	// repeat an earlier one. It is safe for concurrent use.
	compare(ctx context.Context, i int, without []string) (*trial, error)
	// canAvoid reports whether programs can readily be made without a feature.
	canAvoid(ctx context.Context, feature string) bool
}

// files is a supply that cannot be steered.
type files struct {
	bench    *bench
	programs []*Case
}

func (f files) count() int                          { return len(f.programs) }
func (files) startBatch(_, _ int)                   {}
func (files) canAvoid(context.Context, string) bool { return false }

func (f files) compare(ctx context.Context, i int, _ []string) (*trial, error) {
	return f.bench.compare(ctx, f.programs[i])
}
