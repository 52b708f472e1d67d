package blame

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/spec"
)

const maxSuspects = 5

// suspects returns the names of the witness's rules, those with the best traits first.
func suspects(ctx context.Context, witness *Trial, evidence [][]*Trial) []string {
	if violated := witness.firstError().Rule; violated != "" && witness.Symptom.Complaint.SaysSomething() {
		return []string{violated}
	}
	rate := rater(evidence, witness.Symptom, (*Trial).traitSet)
	ratings := map[string]float64{}
	for t := range witness.traitSet() {
		// A rule gets no credit for what its premise would tell alone.
		borrowed := max(0, rate(trait{rule: t.premise})-rate(trait{rule: t.rule}))
		if mayExplain(t.rule, witness) {
			ratings[t.rule.Name()] = max(ratings[t.rule.Name()], rate(t)-borrowed)
		}
	}
	if rule := misordered(ctx, witness); rule != nil {
		ratings[rule.Name()] = math.Inf(1)
	}
	ranked := bestFirst(ratings)
	return ranked[:min(len(ranked), maxSuspects)]
}

// bestFirst orders names by their ratings, and then the shorter first, which is the plainer.
func bestFirst(ratings map[string]float64) []string {
	return slices.SortedFunc(maps.Keys(ratings), func(a, b string) int {
		return cmp.Or(cmp.Compare(ratings[b], ratings[a]), cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
	})
}

// mayExplain reports whether a wrong rule could cause a witness's symptom. A typing rule could not, if the
// implementation has evidently accepted a well-typed program.
func mayExplain(rule *spec.Rule, witness *Trial) bool {
	if rule.Stage() != spec.Typing || witness.Outcome.Status == sem.StaticError || !witness.wasEvaluated() {
		return true
	}
	way := witness.Symptom.Way
	return way == WrongError || (way == FalseError || way == Crash || way == NoAnswer) && witness.Agreed == 0
}

// wasEvaluated is false at a stage that only checks programs.
func (t *Trial) wasEvaluated() bool {
	for used := range t.traitSet() {
		if used.rule.Stage() != spec.Typing {
			return true
		}
	}
	return false
}

// A Cluster is some failing programs that use one rule in a way that few passing programs do.
type Cluster struct {
	Rule   string
	Trials []*Trial
}

// Clusters groups programs that give wrong answers, without running the implementation again.
// It leaves out those that share nothing so telling with others.
func Clusters(failed, passed []*Trial) (clusters []Cluster) {
	const (
		fewest     = 3   // failing programs in a cluster
		leastShare = 0.8 // of the programs with the trait that must fail
	)
	for len(failed) >= fewest {
		s := spectrumOf(slices.Concat(failed, passed), failed[0].Symptom, (*Trial).traitSet)
		telling := gen.Where(slices.SortedFunc(maps.Keys(s.failed), compareTraits), func(t trait) bool {
			fails := s.failed[t]
			return mayExplain(t.rule, failed[0]) && fails >= fewest && fails >= leastShare*(fails+s.passed[t])
		})
		if len(telling) == 0 {
			break
		}
		best := slices.MaxFunc(telling, func(a, b trait) int {
			return cmp.Compare(s.correlation(a), s.correlation(b))
		})
		has := func(t *Trial) bool { return t.traitSet()[best] }
		clusters = append(clusters, Cluster{best.rule.Name(), gen.Where(failed, has)})
		failed = slices.DeleteFunc(slices.Clone(failed), has)
	}
	return clusters
}
