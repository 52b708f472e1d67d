package blame

import (
	"context"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
)

// maxNeighbours is how many cases of the built-in suite are run as evidence about one witness.
const maxNeighbours = 100

// neighbours returns the valid cases that use the fewest rules besides the witness's, with their verdicts.
// The programs compared may be too few or too large to tell the witness's rules apart, while a case makes one point.
func (q *Inquiry) neighbours(ctx context.Context, witness *Trial, suite []*Trial) ([]*Trial, error) {
	if !witness.Symptom.hidesOthers() {
		return nil, nil // The symptom names its cause.
	}
	cases := gen.Where(suite, func(t *Trial) bool { return t.Outcome.Status == sem.OK && t.Choice == "" })
	err := q.Bench.Each(ctx, len(cases), func(_ context.Context, i int) error {
		cases[i].traitSet()
		return nil
	})
	if err != nil {
		return nil, err
	}
	own, foreign := witness.traitSet(), map[*Trial]int{}
	for _, t := range cases {
		for used := range t.traitSet() {
			if used.premise == nil && !own[used] {
				foreign[t]++
			}
		}
	}
	slices.SortStableFunc(cases, func(a, b *Trial) int { return foreign[a] - foreign[b] })
	nearest := cases[:min(len(cases), maxNeighbours)]
	return nearest, q.try(ctx, nearest)
}

// choiceBehind returns the choice of sem's that a witness seems to rest on, or "".
func (q *Inquiry) choiceBehind(ctx context.Context, witness *Trial, suite []*Trial) (string, error) {
	if !witness.Symptom.namesItsCause() || witness.Symptom.Way == Misread {
		return "", nil
	}
	candidates := gen.Where(suite, func(t *Trial) bool {
		if witness.Symptom.Complaint.SaysSomething() {
			return t.Outcome.Status == witness.Outcome.Status && t.firstError().Rule == witness.firstError().Rule
		}
		return t.Outcome.Status == sem.OK
	})
	alike := func(t *Trial) bool { return t.shows(witness.Symptom) }
	marked := gen.Where(candidates, func(t *Trial) bool { return t.Choice != "" })
	if err := q.try(ctx, marked); err != nil || !slices.ContainsFunc(marked, alike) {
		return "", err
	}
	unmarked := gen.Where(candidates, func(t *Trial) bool { return t.Choice == "" })
	if err := q.try(ctx, unmarked); err != nil || slices.ContainsFunc(unmarked, alike) {
		return "", err
	}
	return marked[slices.IndexFunc(marked, alike)].Choice, nil
}

// try gives a verdict to each case that has none.
func (q *Inquiry) try(ctx context.Context, cases []*Trial) error {
	untried := gen.Where(cases, func(t *Trial) bool { return t.Standing == Untried })
	return q.Bench.Each(ctx, len(untried), func(ctx context.Context, i int) (err error) {
		untried[i].Verdict, err = untried[i].Program.Try(ctx)
		return err
	})
}
