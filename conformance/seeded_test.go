package conformance

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
)

var (
	allFaults = flag.Bool("faults", false,
		"hunt for every seeded fault, not only the first of each language, and print the figures")
	firstSeed = flag.Int64("seed", 1, "the seed at which the hunt for a seeded fault starts")
)

// eachMutant gives each mutant's runner, and the full names of the rules that it breaks.
func eachMutant(t *testing.T, all bool, test func(t *testing.T, language string, runner Runner, rules []string)) {
	for _, language := range slices.Sorted(maps.Keys(mutants)) {
		for i, m := range mutants[language] {
			rules := syntax.Map(m.rules, func(rule string) string { return language + "/" + rule })
			if all || i == 0 {
				runner := Runner{Implementation: m.run(language, rules), Limits: sem.Limits{Steps: 2_000_000}}
				t.Run(language+"/"+m.name, func(t *testing.T) { test(t, language, runner, rules) })
			}
		}
	}
}

func TestSuiteCatchesEverySeededFault(t *testing.T) {
	suites := map[string][]*Case{}
	for language := range mutants {
		suites[language] = builtIn(t, language)
	}
	eachMutant(t, effort.Long || *allFaults, func(t *testing.T, language string, runner Runner, _ []string) {
		runner.Lenient, runner.Limits.Steps = true, 0
		for cases := range slices.Chunk(suites[language], 16) {
			report, err := runner.Conform(t.Context(), cases)
			if err != nil {
				t.Fatal(err)
			}
			isWrong := func(r Result) bool { return r.Verdict == Fail && r.Symptom != NoAnswer }
			if slices.ContainsFunc(report.Results, isWrong) {
				return
			}
		}
		t.Error("no case fails")
	})
}

// The mutants are fair only if they are right apart from their faults.
func TestUnchangedMutantsPassTheSuite(t *testing.T) {
	for language, frontEnd := range frontEnds {
		runner := Runner{Implementation: frontEnd.mutating(func(*core.Program) {})}
		report, err := runner.Conform(t.Context(), effort.Sample(builtIn(t, language), 8))
		for name, verdict := range verdictsOf(t, report, err) {
			if verdict != Pass {
				t.Errorf("%s: %s", name, verdict)
			}
		}
	}
}

// A catch is how a hunt for one fault ended.
type catch struct {
	programs int // up to the first disagreement
	*Finding
}

// hunt tries 500 programs, in batches of 40 well-typed and 10 ill-typed ones,
// and stops at the first batch with a disagreement.
func hunt(t *testing.T, runner Runner, language string) (catch, bool) {
	runner.Reductions = 3
	tried := 0
	for seed := *firstSeed; tried < 500; seed += 40 {
		for _, campaign := range []Campaign{{Count: 40}, {Count: 10, Kind: IllTyped}} {
			campaign.Language, campaign.Seed = language, seed
			report, err := runner.Hunt(t.Context(), campaign)
			if err != nil {
				t.Fatal(err)
			}
			if first := slices.IndexFunc(report.Results, func(r Result) bool { return r.Verdict == Fail }); first >= 0 {
				t.Log(len(report.Findings), "findings")
				return catch{tried + first + 1, report.Findings[0]}, true
			}
			tried += campaign.Count
		}
	}
	return catch{}, false
}

func TestGeneratedProgramsCatchSeededFaults(t *testing.T) {
	if !*allFaults {
		effort.LongOnly(t)
	}
	var lines, runs, needed []int
	faults, blamed, table := 0, 0, ""
	eachMutant(t, *allFaults, func(t *testing.T, language string, runner Runner, rules []string) {
		faults++
		c, caught := hunt(t, runner, language)
		_, name, _ := strings.Cut(t.Name(), "/")
		if caught {
			rank := 1 + slices.IndexFunc(c.Suspects, func(rule string) bool { return slices.Contains(rules, rule) })
			if 1 <= rank && rank <= 3 {
				blamed++
			}
			lines = append(lines, strings.Count(c.Text, "\n"))
			runs, needed = append(runs, c.Runs), append(needed, c.programs)
			table += fmt.Sprintf("%-50s %8d %5d %4d %4d\n", name, c.programs, lines[len(lines)-1], c.Runs, rank)
			t.Log(c.Finding)
		} else {
			table += name + " is missed\n"
		}
	})
	if len(lines) == 0 {
		t.Fatal("no fault was caught")
	}
	t.Logf("\n%-50s programs lines runs rank\n%s%d of %d faults caught; "+
		"medians: %d programs, %d lines, %d runs; %d have the right rule among three suspects",
		"fault", table, len(lines), faults, median(needed), median(lines), median(runs), blamed)
	if 10*len(lines) < 9*faults || median(lines) > 15 || 2*blamed <= len(lines) {
		t.Error("wanted 90% caught, a median of at most 15 lines, and most with the right rule")
	}
}

func median(numbers []int) int { return slices.Sorted(slices.Values(numbers))[len(numbers)/2] }
