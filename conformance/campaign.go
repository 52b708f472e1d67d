package conformance

import (
	"context"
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

// Hunt is Diff for a campaign's programs. When a program only shows a bug already found, it is generated again
// without the feature that the bug seems to need, so that one bug does not hide the others.
func (r Runner) Hunt(ctx context.Context, campaign Campaign) (*Report, error) {
	s, err := r.newSeries(campaign)
	if err != nil {
		return nil, err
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
