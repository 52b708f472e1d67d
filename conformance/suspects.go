package conformance

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

const maxSuspects = 5

// suspects ranks the rules that a witness uses, by how well each tells the programs that
// fail from those that pass. The candidates of its reduction are the best evidence, as they differ so little.
func suspects(witness *trial, candidates, others []*trial) []string {
	near, far := spectrumOf(candidates, witness), spectrumOf(others, witness)
	scores := map[string]float64{}
	for t := range witness.profile().traits {
		if mayExplain(t.rule, witness) {
			scores[t.rule.Name()] = max(scores[t.rule.Name()], near.ochiai(t)+far.ochiai(t))
		}
	}
	if blamed := firstError(witness.outcome).Rule; witness.Symptom == MissedError && blamed != "" {
		scores[blamed] = math.Inf(1)
	}
	ranked := slices.SortedFunc(maps.Keys(scores), func(a, b string) int { return cmp.Or(cmp.Compare(scores[b], scores[a]), cmp.Compare(a, b)) })
	return append([]string{}, ranked[:min(len(ranked), maxSuspects)]...)
}

// mayExplain leaves out the typing rules if the program has evidently been run, and the others if it must not be.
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
