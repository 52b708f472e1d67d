package literal

import (
	"context"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/spec"
)

// A Reach says what a program asks of the declared rules, and so which mutants could change what it does.
type Reach struct {
	// Rules has each rule that was a candidate for some goal, and whether it ever applied.
	Rules map[*spec.Rule]bool
	Goals int64
}

// Survey is [Eval], or [Rules.Check] if the last stage is typing, and also returns the program's reach.
func Survey(
	ctx context.Context, sources []sem.Source, options sem.Options, last spec.Stage,
) (*sem.Outcome, *Reach, error) {
	reach := &Reach{Rules: map[*spec.Rule]bool{}}
	j := &job{rules: new(Rules), last: last}
	j.watchers = map[spec.Stage]engine.Watcher{spec.Typing: surveyor{j, reach}, spec.Evaluation: surveyor{j, reach}}
	outcome, err := j.carryOut(ctx, sources, options)
	return outcome, reach, err
}

type surveyor struct {
	job   *job
	reach *Reach
}

func (s surveyor) Begin(engine.Goal) { s.reach.Goals++ }

func (s surveyor) End(step engine.Step) {
	for _, rival := range s.job.run.Rules.Rivals(step.Goal) {
		s.reach.Rules[rival.Rule] = s.reach.Rules[rival.Rule] || rival == step.Rule
	}
}
