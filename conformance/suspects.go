package conformance

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
)

const maxSuspects = 5

// scores say how suspect each rule is.
type scores struct {
	byRule map[string]float64
	cause  trait // the most suspect trait
}

// score rates the traits of a witness by how well each tells the programs that fail from those that pass, in each
// body of evidence: the candidates of its reduction, which differ little; the other programs compared; and the controls.
func score(ctx context.Context, witness *trial, evidence ...[]*trial) scores {
	spectra := syntax.Map(evidence, func(trials []*trial) spectrum { return spectrumOf(trials, witness) })
	s, highest := scores{byRule: map[string]float64{}}, 0.0
	rate := func(t trait, rating float64) {
		if s.byRule[t.rule.Name()] = max(s.byRule[t.rule.Name()], rating); rating > highest {
			s.cause, highest = t, rating
		}
	}
	rating := func(t trait) (sum float64) {
		for _, spectrum := range spectra {
			sum += spectrum.ochiai(t)
		}
		return sum
	}
	for _, t := range slices.SortedFunc(maps.Keys(witness.profile().traits), compareTraits) {
		// A rule gets no credit for what its premise would tell alone.
		borrowed := max(0, rating(trait{rule: t.premise})-rating(trait{rule: t.rule}))
		if mayExplain(t.rule, witness) {
			rate(t, rating(t)-borrowed)
		}
	}
	if rule := misordered(ctx, witness); rule != nil {
		rate(trait{rule: rule, word: "is out of order"}, highest+1)
	}
	if blamed, found := spec.Lookup(firstError(witness.outcome).Rule); found && witness.Symptom == MissedError {
		rate(trait{rule: blamed, word: "is violated"}, highest+1)
	}
	return s
}

// compareTraits makes ties fall the same way in every run, to the plainer trait.
func compareTraits(a, b trait) int {
	premise := func(t trait) string {
		if t.premise == nil {
			return ""
		}
		return t.premise.Name()
	}
	return cmp.Or(cmp.Compare(premise(a), premise(b)), cmp.Compare(a.word, b.word), cmp.Compare(a.rule.Name(), b.rule.Name()))
}

// suspects ranks the rules of a group's first witness by the evidence of all.
func suspects(group []*clue) []string {
	total := map[string]float64{}
	for rule := range group[0].scores.byRule {
		for _, c := range group {
			total[rule] += c.scores.byRule[rule]
		}
	}
	ranked := slices.SortedFunc(maps.Keys(total), func(a, b string) int { return cmp.Or(cmp.Compare(total[b], total[a]), cmp.Compare(a, b)) })
	return append([]string{}, ranked[:min(len(ranked), maxSuspects)]...)
}

// mayExplain leaves out the typing rules if the implementation has evidently run a well-typed program.
func mayExplain(rule *spec.Rule, witness *trial) bool {
	if rule.Stage() == spec.Typing {
		return witness.outcome.Status == sem.StaticError || witness.Symptom == FalseError && witness.agreed == 0 || witness.Symptom == WrongError
	}
	return true
}

// A spectrum counts the programs that have each trait.
type spectrum struct {
	failed, passed map[trait]float64
	failures       float64
}

// spectrumOf ignores the programs with another symptom than the witness, which may have another cause.
func spectrumOf(trials []*trial, witness *trial) spectrum {
	s := spectrum{failed: map[trait]float64{}, passed: map[trait]float64{}}
	for _, t := range trials {
		counts := s.passed
		if t.Verdict == Fail && t.Symptom == witness.Symptom {
			counts = s.failed
			s.failures++
		} else if t.Verdict != Pass {
			continue
		}
		for trait := range t.profile().traits {
			counts[trait]++
		}
	}
	return s
}

// ochiai is 1 for a trait of all the failing programs and no others, and falls to 0 as either ceases to hold.
func (s spectrum) ochiai(t trait) float64 {
	if s.failed[t] == 0 {
		return 0
	}
	return s.failed[t] / math.Sqrt(s.failures*(s.failed[t]+s.passed[t]))
}
