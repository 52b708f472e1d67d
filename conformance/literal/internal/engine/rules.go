package engine

import (
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// Rules are the rules that a run may use, arranged so that a goal meets only those that could match it.
type Rules struct {
	abrupt *term.Sort
	byHead map[head][]*notation.Rule
}

// A head is a judgement form, with the form of its subject. That is nil for the rules that take subjects of any form.
type head struct {
	judgement *notation.Form
	subject   term.Form
}

// NewRules arranges rules that a notation has loaded. Rivals are tried in the order given.
func NewRules(n *notation.Notation, rules []*notation.Rule) *Rules {
	arranged := &Rules{abrupt: n.Abrupt, byHead: map[head][]*notation.Rule{}}
	for _, rule := range rules {
		arranged.byHead[headOf(rule)] = nil
	}
	for _, rule := range rules {
		own := headOf(rule)
		for other := range arranged.byHead {
			if other == own || own.subject == nil && other.judgement == own.judgement && mayTake(rule, other.subject) {
				arranged.byHead[other] = append(arranged.byHead[other], rule)
			}
		}
	}
	return arranged
}

// mayTake reports whether a rule whose subject has no one form can match a phrase of the given form.
func mayTake(rule *notation.Rule, form term.Form) bool {
	subject, isVariable := rule.Conclusion.Subject().(*notation.Variable)
	return !isVariable || subject.Sort.Includes(form.Sort())
}

func headOf(rule *notation.Rule) head {
	if subject, ok := rule.Conclusion.Subject().(*notation.Compound); ok && subject.Form.Kind == notation.Constructor {
		return head{rule.Conclusion.Form, subject.Form}
	}
	return head{judgement: rule.Conclusion.Form}
}

// Rivals returns the rules that may match a goal.
func (r *Rules) Rivals(goal Goal) []*notation.Rule {
	if node, ok := goal.Subject().(*term.Node); ok {
		if rules, found := r.byHead[head{goal.Form, node.Form}]; found {
			return rules
		}
	}
	return r.byHead[head{judgement: goal.Form}]
}

func (r *Rules) isAbrupt(outputs []term.Term) bool {
	return r.abrupt != nil && len(outputs) > 0 && r.abrupt.Includes(outputs[0].Sort())
}
