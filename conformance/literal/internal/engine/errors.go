package engine

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax/source"
)

// A Failure is a run-time error that the language defines.
type Failure struct {
	Rule    *notation.Rule
	Message string
}

func (f *Failure) Error() string { return f.Message }

// Stuck says that no rule derives a goal.
type Stuck struct {
	// Span is the goal's phrase, or the nearest around it that is in the source.
	Span source.Span
	// Rule is the rule that came nearest, or nil if none has a conclusion that matches.
	Rule   *notation.Rule
	reason string
}

func (s *Stuck) Error() string { return s.reason }

// An Overlap says that, in a strict run, the rules do not decide a goal in one way.
type Overlap struct {
	goal Goal
	// rival may also apply. If it is nil, the fault is that rule has no use for something that a rival derived.
	rule, rival *notation.Rule
}

func (o *Overlap) Error() string {
	if o.rival == nil {
		return fmt.Sprintf("a rival of %s derives a premise for %s that it does not",
			o.rule.Name(), brief(o.goal.Subject()))
	}
	return fmt.Sprintf("both %s and %s may apply to %s", o.rule.Name(), o.rival.Name(), brief(o.goal.Subject()))
}

func (r *Run) stuck(goal Goal, nearest *application) *Stuck {
	stuck := &Stuck{Span: r.here.Span, reason: "no rule has a conclusion for " + brief(goal.Subject())}
	if nearest == nil {
		return stuck
	}
	stuck.Rule = nearest.rule
	switch premise := nearest.premise; {
	case premise == nil:
		stuck.reason = "the result of its conclusion is undefined" + nearest.where(nearest.rule.Conclusion.Outputs()...)
	case nearest.unexpected != nil:
		shown := slices.DeleteFunc(slices.Clone(nearest.unexpected), isMap)
		stuck.reason = fmt.Sprintf("the premise %s does not hold", premise.Text)
		if len(shown) > 0 {
			stuck.reason += ", since the phrase gives " + brief(term.List(shown))
		}
	default:
		stuck.reason = fmt.Sprintf("the premise %s does not hold%s", premise.Text, nearest.where(premise.Expr))
	}
	return stuck
}

// where gives the values of the metavariables in some expressions, but for environments and stores.
func (a *application) where(exprs ...notation.Expr) string {
	var values []string
	notation.Walk(&notation.Sequence{Items: exprs}, func(e notation.Expr) bool {
		if v, ok := e.(*notation.Variable); ok {
			if fact := a.describe(v); fact != "" && !slices.Contains(values, fact) {
				values = append(values, fact)
			}
		}
		return !notation.IsEllipsis(e)
	})
	if len(values) == 0 {
		return ""
	}
	return ", where " + source.List(values, "and")
}

// describe says what a metavariable stands for, or returns "" if that would not help.
func (a *application) describe(v *notation.Variable) string {
	value := a.Value(v)
	if value == nil || isMap(value) || brief(value) == v.String() {
		return ""
	}
	return v.String() + " is " + brief(value)
}

func isMap(t term.Term) bool {
	_, ok := t.(*term.Map)
	return ok
}

func brief(t term.Term) string { return source.Abbreviate(t.String(), source.PhraseWidth) }
