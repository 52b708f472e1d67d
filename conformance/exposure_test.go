package conformance

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax/core"
)

var exposure = flag.Int64("exposure", 0,
	"measure on so many programs what share of them exposes each wrong operator, built-in method and dispatch")

// A slip is one wrong operator, built-in method or kind of dispatch. It changes a program's core term.
type slip struct {
	name   string
	change mutation
}

// exposes reports whether an implementation with the slip prints something else, or ends in another way.
func (s slip) exposes(ctx context.Context, c *Case) bool {
	options := c.Options()
	options.Limits = sem.Limits{Steps: 4 * gen.Limits.Steps, Depth: 4 * gen.Limits.Depth, Memory: gen.Limits.Memory}
	var output strings.Builder
	options.Stdout = &output
	outcome, err := backEnds[c.Language](func(program *core.Program) {
		walk(program.Body, nil, func(term core.Term, in *core.Template) { s.change(site{term: term, in: in}) })
	})(ctx, c.sources(), options)
	return err != nil || outcome.Status != sem.OK || output.String() != *c.Output
}

// The quick form of this test takes some of the slips, and wants each exposed by one of 20 programs in a row.
// The long form, with -exposure, takes them all and counts.
func TestOneProgramInTwentyExposesEachSlip(t *testing.T) {
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		var series []*Case
		for seed := range max(20, *exposure) {
			series = append(series, generate(t, language.Name, *firstSeed+seed, WellTyped))
		}
		right := slip{change: func(site) {}}
		if slices.ContainsFunc(series, func(c *Case) bool { return right.exposes(t.Context(), c) }) {
			t.Fatal("an implementation with no slip differs from sem")
		}
		if *exposure > 0 {
			measureExposure(t, slips[language.Name], series)
			return
		}
		for _, s := range sample(slips[language.Name], 16) {
			if !slices.ContainsFunc(series, func(c *Case) bool { return s.exposes(t.Context(), c) }) {
				t.Errorf("no program exposes %s", s.name)
			}
		}
	})
}

// sample takes about so many items, evenly spaced.
func sample[Item any](items []Item, count int) (some []Item) {
	for chunk := range slices.Chunk(items, max(1, len(items)/count)) {
		some = append(some, chunk[0])
	}
	return some
}

func measureExposure(t *testing.T, slips []slip, series []*Case) {
	percent := map[string]int{}
	for _, s := range slips {
		exposing := gen.Where(series, func(c *Case) bool { return s.exposes(t.Context(), c) })
		percent[s.name] = 100 * len(exposing) / len(series)
		if percent[s.name] < 5 {
			t.Errorf("%d of %d programs expose %s", len(exposing), len(series), s.name)
		}
	}
	names := slices.Sorted(maps.Keys(percent))
	slices.SortStableFunc(names, func(a, b string) int { return percent[a] - percent[b] })
	table := ""
	for _, name := range names {
		table += fmt.Sprintf("%3d%%  %s\n", percent[name], name)
	}
	t.Logf("\n%s%s: %d slips; least %d%%, median %d%%",
		table, series[0].Language, len(names), percent[names[0]], percent[names[len(names)/2]])
}
