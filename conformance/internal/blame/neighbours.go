package blame

import (
	"context"
	"slices"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// maxNeighbours is how many cases of the built-in suite are run as evidence about one witness.
const maxNeighbours = 100

// neighbours returns the cases of the suite that use the fewest rules besides the witness's, with their verdicts.
// The programs compared may be too few or too large to tell the witness's rules apart, while a case makes one point.
func (q *Inquiry) neighbours(ctx context.Context, witness *Trial) ([]*Trial, error) {
	if !witness.Symptom.hidesOthers() {
		return nil, nil // The symptom names its cause.
	}
	cases, err := q.Bench.Suite(ctx, witness)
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
	nearest := slices.SortedStableFunc(slices.Values(cases), func(a, b *Trial) int { return foreign[a] - foreign[b] })
	nearest = nearest[:min(len(nearest), maxNeighbours)]
	untried := gen.Where(nearest, func(t *Trial) bool { return t.Standing == Untried })
	return nearest, q.Bench.Each(ctx, len(untried), func(ctx context.Context, i int) (err error) {
		untried[i].Verdict, err = untried[i].Program.Try(ctx)
		return err
	})
}
