package conformance

import (
	"context"
	"maps"
	"slices"
	"sync"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// Coverage says which rules some cases use.
type Coverage struct {
	Covered int      `json:"covered"`
	Total   int      `json:"total"`
	Missed  []string `json:"missed"`
}

// Cover finds the rules that sem uses for the cases that it passes. It counts the rules of the cases'
// editions, and those of the core if the cases are in all languages, since no one language needs them all.
func (r Runner) Cover(ctx context.Context, cases []*Case) (*Coverage, error) {
	var lock sync.Mutex
	used := map[*spec.Rule]bool{}
	err := r.each(ctx, "covering", len(cases), func(ctx context.Context, i int) error {
		own := newUsage()
		got, err := reference{own}.Run(ctx, cases[i], r.limits())
		if symptom := cases[i].Compare(got).Symptom; symptom == "" || got.Status == Runaway { // Watching slows a run.
			lock.Lock()
			defer lock.Unlock()
			maps.Copy(used, own.rules)
		}
		return err
	})
	return coverageOf(rulesFor(cases), used), err
}

func rulesFor(cases []*Case) []*spec.Rule {
	counted := map[string]bool{}
	for _, c := range cases {
		counted[c.Language] = true
	}
	countsCore := len(counted) == len(sem.Languages())
	return slices.DeleteFunc(spec.Rules(), func(rule *spec.Rule) bool {
		holds := func(c *Case) bool { return c.Language == rule.Language() && rule.HoldsIn(c.Edition) }
		return !slices.ContainsFunc(cases, holds) && (rule.Language() != "core" || !countsCore)
	})
}

func coverageOf(rules []*spec.Rule, used map[*spec.Rule]bool) *Coverage {
	coverage := &Coverage{Total: len(rules), Missed: []string{}}
	for _, rule := range rules {
		if used[rule] {
			coverage.Covered++
		} else {
			coverage.Missed = append(coverage.Missed, rule.Name())
		}
	}
	return coverage
}

// A usage observes which rules a program uses. A source rule counts only in the program's own code.
type usage struct {
	rules  map[*spec.Rule]bool
	counts []bool // for each open step
}

func newUsage() *usage { return &usage{rules: map[*spec.Rule]bool{}} }

func (u *usage) Begin(goal spec.Goal) {
	isBuiltIn := goal.Span.File == nil || goal.Span.File.Text == "" // No program could hold the phrase itself.
	u.counts = append(u.counts, goal.Core || isBuiltIn || goal.Span.InUserCode())
}

func (*usage) Note(spec.Note) {}

func (u *usage) End(conclusion spec.Conclusion) {
	last := len(u.counts) - 1
	if u.counts[last] {
		u.rules[conclusion.Rule] = true
	}
	u.counts = u.counts[:last]
}
