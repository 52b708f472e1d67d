package conformance

import (
	"context"
	"slices"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// maxControls is how many cases of the built-in suite are run as evidence about one witness.
const maxControls = 30

// controls are cases of the built-in suite, run to tell the rules of a witness apart. The programs compared may be too
// few or too large for that, while a case makes one point.
type controls struct {
	Runner
	byLanguage map[string][]*trial // sem has run them all, and the implementation those with a verdict
}

// about returns the cases that use the fewest rules besides the witness's, with their verdicts.
func (c controls) about(ctx context.Context, witness *trial) ([]*trial, error) {
	if witness.Symptom != WrongOutput && witness.Symptom != WrongResult && witness.Symptom != FalseError {
		return nil, nil // The cases run to their ends, and so can show only these symptoms.
	}
	all, err := c.inLanguage(ctx, witness.Language)
	if err != nil {
		return nil, err
	}
	all = gen.Where(all, func(t *trial) bool { return t.Edition == witness.Edition })
	own, foreign := witness.profile().traits, map[*trial]int{}
	for _, t := range all {
		for used := range t.profile().traits {
			if used.premise == nil && !own[used] {
				foreign[t]++
			}
		}
	}
	nearest := slices.SortedStableFunc(slices.Values(all), func(a, b *trial) int { return foreign[a] - foreign[b] })
	nearest = nearest[:min(len(nearest), maxControls)]
	untried := gen.Where(nearest, func(t *trial) bool { return t.Verdict == "" })
	c.Progress = nil
	return nearest, c.each(ctx, "", len(untried), func(ctx context.Context, i int) error { return c.try(ctx, untried[i]) })
}

func (c controls) inLanguage(ctx context.Context, language string) ([]*trial, error) {
	if known, found := c.byLanguage[language]; found {
		return known, nil
	}
	cases, err := LoadBuiltIn(language)
	if err != nil {
		return nil, err
	}
	var trials []*trial
	for _, program := range cases {
		if program.Phase != "" || program.CheckOnly {
			continue
		}
		t, err := expect(ctx, program, profileLimits)
		if err != nil {
			return nil, err
		}
		if t.Verdict != Inconclusive {
			trials = append(trials, t)
		}
	}
	c.byLanguage[language] = trials
	return trials, nil
}
