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
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/semantics"
	"github.com/sem-lang/sem/syntax/core"
)

var exposure = flag.Int64("exposure", 0,
	"measure on so many programs what share of them exposes each wrong operator, built-in method and dispatch")

// A slip is one wrong operator, built-in method or kind of dispatch. It changes a program's core term.
type slip struct {
	name   string
	change mutation
}

// A specimen is a generated program that has been checked once, to be run with each slip.
type specimen struct {
	toCore func() *core.Program
	output string
}

func specimenOf(t *testing.T, c *Case) specimen {
	s := specimen{output: *c.Output}
	_, err := frontEnds[c.Language](c.sources(), c.Options(), func(toCore func() *core.Program, _ *sem.Outcome) error {
		s.toCore = toCore
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// isExposedBy reports whether an implementation with the slip prints something else, or fails.
func (s slip) isExposedBy(p specimen) bool {
	program := p.toCore()
	walk(program.Body, nil, func(term core.Term, in *core.Template) { s.change(site{term: term, in: in}) })
	var output strings.Builder
	limits := sem.Limits{Steps: 2 * gen.Limits.Steps, Depth: 2 * gen.Limits.Depth, Memory: gen.Limits.Memory}
	run := semantics.Run(context.Background(), program, semantics.Config{Output: &output, Limits: limits})
	return run.Failure != nil || output.String() != p.output
}

// A long run wants each slip exposed by one of 20 programs in a row. With -exposure, the test counts the programs.
func TestOneProgramInTwentyExposesEachSlip(t *testing.T) {
	if *exposure == 0 {
		effort.LongOnly(t)
	}
	eachGenerator(t, func(t *testing.T, language *gen.Language) {
		var series []specimen
		for seed := range max(20, *exposure) {
			series = append(series, specimenOf(t, generate(t, language.Name, *firstSeed+seed, WellTyped)))
		}
		right := slip{change: func(site) {}}
		if slices.ContainsFunc(series, right.isExposedBy) {
			t.Fatal("an implementation with no slip differs from sem")
		}
		if *exposure > 0 {
			measureExposure(t, slips[language.Name], series)
			return
		}
		for _, s := range slips[language.Name] {
			if !slices.ContainsFunc(series, s.isExposedBy) {
				t.Errorf("no program exposes %s", s.name)
			}
		}
	})
}

func measureExposure(t *testing.T, slips []slip, series []specimen) {
	percent := map[string]int{}
	for _, s := range slips {
		exposing := gen.Where(series, s.isExposedBy)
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
	t.Logf("\n%s%d slips; least %d%%, median %d%%",
		table, len(names), percent[names[0]], percent[names[len(names)/2]])
}
