package conformance

import (
	"github.com/sem-lang/sem/spec"
)

// A usage observes which rules a program uses. A source rule counts only in the program's own code.
type usage struct {
	rules  map[*spec.Rule]bool
	counts []bool // for each open step
}

func newUsage() *usage { return &usage{rules: map[*spec.Rule]bool{}} }

func (u *usage) Begin(goal spec.Goal) {
	u.counts = append(u.counts, goal.Core || goal.Span.File == nil || goal.Span.InUserCode())
}

func (*usage) Note(spec.Note) {}

func (u *usage) End(conclusion spec.Conclusion) {
	last := len(u.counts) - 1
	if u.counts[last] {
		u.rules[conclusion.Rule] = true
	}
	u.counts = u.counts[:last]
}
