package conformance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
)

// A Campaign is a series of generated programs, from consecutive seeds.
type Campaign struct {
	Language string
	Edition  string // "" for the default one
	Seed     int64
	Count    int
	// Kind is "" for well-typed programs, of which every eighth is Failing. At a [Stage] it is "" for a mix of the
	// programs that the phase must accept and those that it must refuse.
	Kind  Kind
	Shard Shard
	// Lexical varies the comments, escapes, white space and letter case of all programs, and not only of every fourth.
	Lexical bool
}

// usualKinds are those of a campaign's programs, in turn.
var usualKinds = append([]Kind{Failing}, slices.Repeat([]Kind{WellTyped}, 7)...)

// lexicalPeriod says how many programs there are to one with varied spelling, unless all have that.
const lexicalPeriod = 4

func inTurn(kinds []Kind, seed int64) Kind {
	turns := int64(len(kinds))
	return kinds[(seed%turns+turns)%turns]
}

// Hunt is Diff for a campaign's programs. When a program only shows a bug already found, it is generated again
// without the feature that the bug seems to need, so that one bug does not hide the others.
func (r Runner) Hunt(ctx context.Context, campaign Campaign) (*Report, error) {
	s := &series{
		Campaign: campaign, kinds: usualKinds,
		recipe: Recipe{
			Language: campaign.Language, Edition: campaign.Edition, Kind: campaign.Kind,
			Portable: r.Portable, Lexical: campaign.Lexical, Without: r.Without,
		},
	}
	if err := s.recipe.Check(); err != nil {
		return nil, err
	}
	r.Without = nil // The recipe sees to them.
	var err error
	if s.bench, err = r.newBench(nil); err != nil {
		return nil, err
	}
	if err := s.adaptTo(r.Stage); err != nil {
		return nil, err
	}
	for i := range campaign.Count {
		if campaign.Shard.has(i) {
			s.seeds = append(s.seeds, campaign.Seed+int64(i))
		}
	}
	listed, err := r.Known.builtInCases(ctx, campaign.Language, campaign.Edition)
	if err != nil {
		return nil, err
	}
	return s.bench.diff(ctx, s, slices.Concat(r.KnownBugs, listed))
}

// builtInCases returns the listed cases of an edition of a language.
func (k KnownFailures) builtInCases(ctx context.Context, language, edition string) ([]*Case, error) {
	if len(k) == 0 {
		return nil, nil
	}
	cases, err := LoadEdition(ctx, language, edition)
	return slices.DeleteFunc(cases, func(c *Case) bool { return !k.Has(c.Program.Name) }), err
}

// A series is the supply of a campaign's programs.
type series struct {
	Campaign
	bench  *bench
	seeds  []int64
	kinds  []Kind // in turn, unless the campaign has one
	recipe Recipe // as the user gave it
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

func (s *series) recipeFor(seed int64, avoided []string) Recipe {
	recipe := s.recipe
	recipe.Kind = cmp.Or(recipe.Kind, inTurn(s.kinds, seed))
	recipe.Lexical = recipe.Lexical || seed%lexicalPeriod == lexicalPeriod-1
	recipe.Without = slices.Concat(recipe.Without, avoided)
	return recipe
}

// generate gives up the blamed features for a seed whose program cannot do without them. If the user's own features
// rule out a kind that the user did not ask for, as Division may rule out Failing, the program is well typed.
func (s *series) generate(seed int64, avoided []string) (program, control *Case, err error) {
	program, control, err = s.recipeFor(seed, avoided).cases(seed)
	recipe := s.recipeFor(seed, nil)
	if errors.Is(err, ErrUnavoidable) && len(avoided) > 0 {
		program, control, err = recipe.cases(seed)
	}
	if errors.Is(err, ErrUnavoidable) && s.Kind == "" {
		recipe.Kind = WellTyped
		return recipe.cases(seed)
	}
	return program, control, err
}

func (s *series) compare(ctx context.Context, i int, without []string) (*trial, error) {
	program, control, err := s.generate(s.seeds[i], without)
	if err != nil {
		return nil, err
	}
	t, err := s.bench.compare(ctx, program)
	if err != nil || !t.mustBeRefused() || t.got.Status == "" || t.result.Symptom == MissedError {
		return t, err
	}
	if err := t.tryOwnControl(ctx, control); err != nil {
		return nil, err
	}
	if t.failedControl != nil && s.Kind == "" { // The campaign is about valid programs too.
		return t.failedControl, nil
	}
	return t, nil
}

// canAvoid tries a few first drafts, since a campaign would crawl if most had to be thrown away.
func (s *series) canAvoid(feature string) bool {
	const drafts, enough = 6, 2
	recipe := s.recipeFor(s.Seed, []string{feature})
	recipe.Kind = WellTyped
	resolved, err := recipe.resolved()
	if err != nil {
		return false
	}
	fit := 0
	for i := int64(0); i < drafts && fit < enough; i++ {
		if draft, err := resolved.Draft(s.Seed+i, 0); err == nil && draft.Fit {
			fit++
		}
	}
	return fit == enough
}
