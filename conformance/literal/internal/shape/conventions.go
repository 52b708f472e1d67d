package shape

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// Conventions say how a language's traces stand to its rules, beyond one step for each judgement. A language's page
// must state them. The zero value has none.
type Conventions struct {
	// Shows says whether a trace has a step for a premise of a rule. The subject is nil if it is not known.
	Shows func(rule *notation.Rule, judgement *notation.Form, subject term.Term) Showing
	// IsAside reports whether a step may be the work of a metafunction, and so no premise.
	IsAside func(*Step) bool
	// Implies maps a judgement form to a weaker one, for which its steps may stand.
	Implies map[*notation.Form]*notation.Form
	// Abrupt is the sort of the results that end a rule, unless the premise that gives one has a metavariable for it.
	// Such a result then ends only the premise's family.
	Abrupt *term.Sort
}

// A Showing says whether a premise has a step. One that has none gives its own subject, if that is of the right sort.
type Showing int

// The showings.
const (
	Always Showing = iota
	Sometimes
	Never
)

func (c Conventions) showing(rule *notation.Rule, judgement *notation.Form, subject term.Term) Showing {
	if c.Shows == nil {
		return Always
	}
	return c.Shows(rule, judgement, subject)
}

func (c Conventions) isAside(step *Step) bool { return c.IsAside != nil && c.IsAside(step) }

// catches reports whether a judgement has a metavariable for an abrupt result.
func (c Conventions) catches(j *notation.Compound) bool {
	outputs := j.Outputs()
	if len(outputs) == 0 {
		return false
	}
	v, isVariable := outputs[0].(*notation.Variable)
	return isVariable && v.Sort.Includes(c.Abrupt)
}
