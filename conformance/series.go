package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/sem-lang/sem/conformance/internal/recipe"
)

// usualKinds are those of a campaign's programs, in turn.
var usualKinds = append([]Kind{Failing}, slices.Repeat([]Kind{WellTyped}, 7)...)

// lexicalPeriod says how many programs there are to one with varied spelling, unless all have that.
const lexicalPeriod = 4

func inTurn(kinds []Kind, seed int64) Kind {
	turns := int64(len(kinds))
	return kinds[(seed%turns+turns)%turns]
}

// The bounds on steering. They count runs of sem, and not time, so that a campaign can be repeated.
const (
	runsPerProgram = 30  // what each program of a campaign adds to the fund for steering
	initialFund    = 240 // lets a short campaign steer too
	mostRunsOnSeed = 120 // keeps one hopeless seed from using up the fund
	trialSeeds     = 3   // how many programs show whether a feature can be avoided
)

// A series is the supply of a campaign's programs.
//
// Steering away from blamed features is paid for from a fund, so that its cost is in proportion to the campaign's
// length whatever is blamed. Each batch shares the fund out before it starts. What a program may spend thus does not
// depend on the order in which the jobs run.
type series struct {
	Campaign
	bench  *bench
	seeds  []int64
	kinds  []Kind // in turn, unless the campaign has one
	recipe Recipe // as the user gave it

	compared  []bool          // whether each seed has had a program compared
	spent     atomic.Int64    // how many runs of the fund have been used
	share     int             // how many runs each steered program of the present batch may use
	avoidable map[string]bool // the answers that canAvoid has given
}

func (r Runner) newSeries(campaign Campaign) (*series, error) {
	s := &series{
		Campaign: campaign, kinds: usualKinds, avoidable: map[string]bool{},
		recipe: Recipe{
			Language: campaign.Language, Edition: campaign.Edition, Kind: campaign.Kind,
			Portable: r.Portable, Lexical: campaign.Lexical, Without: r.Without,
		},
	}
	if err := s.recipe.Check(); err != nil {
		return nil, err
	}
	for i := range campaign.Count {
		if campaign.Shard.has(i) {
			s.seeds = append(s.seeds, campaign.Seed+int64(i))
		}
	}
	s.compared = make([]bool, len(s.seeds))
	r.Without = nil // The recipe avoids those features, so the bench need skip no program.
	var err error
	if s.bench, err = r.newBench(nil); err != nil {
		return nil, err
	}
	return s, s.adaptTo(r.Stage)
}

func (s *series) adaptTo(name Stage) error {
	if name == "" {
		return nil
	}
	stage := name.in(s.Language, s.Edition)
	if stage == nil {
		return fmt.Errorf("%s has no stage %s", s.Language, name)
	}
	s.kinds = stage.kinds
	s.recipe.Lexical = s.recipe.Lexical || stage.lexical
	return nil
}

func (s *series) count() int { return len(s.seeds) }

// rate is what a program adds to the fund. A steered program must avoid the user's features too, so they raise it.
func (s *series) rate() int { return runsPerProgram * min(2, 1+len(s.recipe.Without)) }

func (s *series) startBatch(begun, steered int) {
	fund := initialFund + s.rate()*begun - int(s.spent.Load())
	s.share = min(mostRunsOnSeed, fund/max(1, steered))
}

func (s *series) recipeFor(seed int64, avoided []string) Recipe {
	r := s.recipe
	r.Kind = cmp.Or(r.Kind, inTurn(s.kinds, seed))
	r.Lexical = r.Lexical || seed%lexicalPeriod == lexicalPeriod-1
	r.Without = slices.Concat(r.Without, avoided)
	return r
}

func (s *series) compare(ctx context.Context, i int, without []string) (*trial, error) {
	made, err := s.generate(ctx, i, without)
	if err != nil || made.program == nil {
		return nil, err
	}
	s.compared[i] = true
	t, err := s.bench.compare(ctx, made.program)
	if err != nil || !t.mustBeRefused() || t.got.Status == "" || t.result.Symptom == MissedError {
		return t, err
	}
	if err := t.tryOwnControl(ctx, made.control); err != nil {
		return nil, err
	}
	if t.failedControl != nil && s.Kind == "" { // The campaign is about valid programs too.
		return t.failedControl, nil
	}
	return t, nil
}

// generate makes a seed's program without some blamed features, if its share of the fund is enough. If it is not, the
// seed has its unsteered program, or none if it has been compared before.
func (s *series) generate(ctx context.Context, i int, without []string) (generated, error) {
	if len(without) == 0 {
		return s.unsteered(ctx, s.seeds[i])
	}
	made, err := s.recipeFor(s.seeds[i], without).make(ctx, s.seeds[i], s.share)
	s.spent.Add(int64(made.runs))
	switch {
	case !errors.Is(err, ErrUnavoidable):
		return made, err
	case s.compared[i]:
		return generated{}, nil
	}
	return s.unsteered(ctx, s.seeds[i])
}

// unsteered makes a program that avoids only the user's features. If they rule out a kind that the user did not ask
// for, as Division may rule out Failing, the program is well typed.
func (s *series) unsteered(ctx context.Context, seed int64) (generated, error) {
	r := s.recipeFor(seed, nil)
	if s.Kind == "" && r.Kind != WellTyped && len(r.Without) > 0 {
		made, err := r.make(ctx, seed, mostRunsOnSeed)
		if !errors.Is(err, ErrUnavoidable) {
			return made, err
		}
		r.Kind = WellTyped
	}
	return r.make(ctx, seed, recipe.FullAllowance)
}

// canAvoid makes a few programs without a feature, to see whether the fund could pay for a whole campaign of them.
func (s *series) canAvoid(ctx context.Context, feature string) bool {
	if answer, known := s.avoidable[feature]; known {
		return answer
	}
	r := s.recipe
	r.Kind, r.Without = WellTyped, append(slices.Clone(r.Without), feature)
	left := trialSeeds * s.rate()
	var err error
	for i := int64(0); i < trialSeeds && err == nil; i++ {
		var made generated
		made, err = r.make(ctx, s.Seed+i, left)
		left -= made.runs
	}
	s.avoidable[feature] = err == nil
	return err == nil
}
