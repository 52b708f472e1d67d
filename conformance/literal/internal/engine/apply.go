package engine

import (
	"errors"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// An application is one attempt to derive a goal by one rule.
type application struct {
	Bindings
	run  *Run
	rule *notation.Rule
	goal Goal

	// derived has the sub-derivations that this rule or its rivals have made, in order.
	// This rule has used the first few.
	derived []derivation
	used    int
	// rehearsing forbids new sub-derivations, in a rival that is tried only to see that it does not apply.
	rehearsing bool

	held       int               // how many premises have held
	premise    *notation.Premise // the one that is being taken; nil once they have all held
	unexpected []term.Term       // what that premise gave, if the rule has no use for it
	unreported []term.Term       // the side conditions that have held since the last new sub-derivation

	outputs []term.Term
	// tail is set, in place of the outputs, if they are those of the next goal. It is the premise that asks for that.
	tail *notation.Compound
	next Goal
}

// A derivation is a goal with its outputs.
type derivation struct {
	goal    Goal
	outputs []term.Term
}

// errUndecided says that a rehearsal came to a premise that nothing has derived.
var errUndecided = errors.New("the rival needs a derivation of its own")

// newApplication starts an attempt. It reuses a released one if it can, since they are most of what a run allocates.
func (r *Run) newApplication(rule *notation.Rule, goal Goal, derived []derivation) *application {
	var a *application
	if last := len(r.released) - 1; last >= 0 {
		a, r.released = r.released[last], r.released[:last]
	} else {
		a = new(application)
	}
	*a = application{Bindings: a.Bindings, run: r, rule: rule, goal: goal, derived: append(a.derived[:0], derived...)}
	a.reset(rule, r.Program)
	return a
}

// release says that nothing will look at an application again.
func (r *Run) release(a *application) {
	const mostKept = 1 << 13 // enough for a recursion that goes up and down by a thousand calls
	if a != nil && len(r.released) < mostKept {
		r.released = append(r.released, a)
	}
}

func (a *application) matchesGoal() bool {
	conclusion := a.rule.Conclusion
	for i, hole := range conclusion.Form.Layout().Inputs {
		if !a.Match(conclusion.Parts[hole], a.goal.Inputs[i]) {
			return false
		}
	}
	return true
}

// apply takes the premises and builds the outputs. It reports whether the rule derives the goal.
func (a *application) apply() (applies bool, err error) {
	applies = true
	for i := 0; i < len(a.rule.Groups) && applies; i++ {
		applies, err = a.takeGroup(&a.rule.Groups[i])
	}
	if applies && a.tail == nil {
		a.report()
		a.premise = nil
		a.outputs, applies = a.fill(a.rule.Conclusion, a.goal.Form.Layout().Outputs)
	}
	if goal, diverted := a.failure.(Goal); err == nil && diverted {
		err = a.divert(goal)
		return err == nil, err
	}
	if err == nil && a.failure != nil {
		return false, &Failure{a.rule, string(a.failure.(term.Failure))}
	}
	return applies, err
}

// divert takes the rule's outputs from another goal.
func (a *application) divert(goal Goal) (err error) {
	if a.rehearsing {
		return errUndecided
	}
	a.outputs, err = a.run.derive(goal)
	return err
}

// wanted returns the sort of the first output that the premise being taken asks for.
func (a *application) wanted() *term.Sort {
	switch pattern := a.premise.Judgement().Outputs()[0].(type) {
	case *notation.Variable:
		return pattern.Sort
	case *notation.Compound:
		return pattern.Form.Sort()
	}
	return nil
}

func (a *application) takeGroup(group *notation.Group) (held bool, err error) {
	takeAll := func() bool {
		for _, a.premise = range group.Premises {
			held, err = a.take(a.premise.Expr)
			if !held || a.failure != nil {
				return false
			}
			a.held++
		}
		return true
	}
	if group.Index == nil {
		return takeAll(), err
	}
	count, known := a.Subscript(group.Count)
	held = known && a.Count(group.Index, 1, count, takeAll)
	return held, err
}

// take reports whether a premise holds.
func (a *application) take(premise notation.Expr) (bool, error) {
	c, ok := premise.(*notation.Compound)
	switch {
	case !ok:
	case c.Form.Kind == notation.Judgement:
		return a.takeJudgement(c)
	case c.Form == notation.Guard:
		if !a.tryCondition(c.Parts[1]) {
			return true, nil
		}
		return a.take(c.Parts[0])
	case c.Form == notation.Check:
		held, err := a.take(c.Parts[0])
		if !held && a.failure == nil {
			message, _ := a.Value(c.Parts[1]).(term.Text)
			a.failure = term.Failure(message)
		}
		return held, err
	case c.Form == notation.Diversion:
		held := a.Holds(c.Parts[0])
		if !held && a.failure == nil {
			a.Value(c.Parts[1])
		}
		return held, nil
	}
	held := a.Holds(premise)
	if held {
		a.hold(premise)
	}
	return held, nil
}

func (a *application) takeJudgement(j *notation.Compound) (bool, error) {
	layout := j.Form.Layout()
	inputs, defined := a.fill(j, layout.Inputs)
	if !defined {
		return false, nil
	}
	if a.premise.Repeats {
		inputs[layout.Subject] = a.goal.Subject() // which, unlike its copy, has a place in the source
	}
	goal := Goal{j.Form, inputs}
	if a.used == len(a.derived) || !a.derived[a.used].goal.equal(goal) {
		switch {
		case a.rehearsing:
			return false, errUndecided
		case a.run.Strict && a.used < len(a.derived):
			return false, &Overlap{a.goal, a.rule, nil}
		case a.premise.Tail && (a.premise.Repeats || !a.run.Nested):
			a.report()
			a.tail, a.next = j, goal
			return true, nil
		}
		a.report()
		outputs, err := a.run.derive(goal)
		if err != nil {
			return false, err
		}
		a.derived = append(a.derived[:a.used], derivation{goal, outputs})
	}
	a.used++
	return a.accepts(j, a.derived[a.used-1].outputs), nil
}

// accepts reports whether the outputs of a derivation are what a premise expects.
func (a *application) accepts(j *notation.Compound, outputs []term.Term) bool {
	for i, hole := range j.Form.Layout().Outputs {
		if !a.Match(j.Parts[hole], outputs[i]) {
			a.unexpected = outputs
			return false
		}
	}
	return true
}

// fill returns the terms in some holes of a judgement, and whether they are all defined.
func (a *application) fill(j *notation.Compound, holes []int) ([]term.Term, bool) {
	terms := make([]term.Term, len(holes))
	for i, hole := range holes {
		terms[i] = a.Value(j.Parts[hole])
		if terms[i] == nil {
			return nil, false
		}
	}
	return terms, true
}

// checkAlone returns an error unless the rule has used every sub-derivation, and those rule out each later rival.
func (a *application) checkAlone(rivals []*notation.Rule) error {
	if a.used < len(a.derived) {
		return &Overlap{a.goal, a.rule, nil}
	}
	for _, rule := range rivals {
		rival := a.run.newApplication(rule, a.goal, a.derived)
		rival.rehearsing = true
		if !rival.matchesGoal() {
			continue
		}
		if applies, err := rival.apply(); applies || err != nil {
			return &Overlap{a.goal, a.rule, rule}
		}
	}
	return nil
}
