// Package engine derives judgements by rules that package notation has read. It knows no rule and no language.
//
// A goal is a judgement whose inputs are known. To derive it, the engine matches the inputs of a rule's conclusion
// with them, takes the premises in order, and builds the conclusion's outputs. A premise that is a judgement is a
// goal in its turn.
//
// Rules whose conclusions match the same goal are rivals, as If-True and If-False are. If a side condition is false,
// or a premise gives what the rule does not expect, the next rival is tried. It reuses what the last one derived, so
// the test of an if is evaluated once. A premise that cannot be derived at all ends the run: the engine never searches.
//
// A goal that no rule derives is stuck. In typing, that rejects the program. In evaluation it means that a rule is
// wrong, since a premise whose failure is the program's own fault says so, with "else error".
package engine

import (
	"errors"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
)

// A Goal is a judgement that is to be derived.
type Goal struct {
	Form   *notation.Form
	Inputs []term.Term
}

// NewGoal returns the goal that has the given terms in the input holes of a judgement form.
func NewGoal(form *notation.Form, inputs ...term.Term) Goal { return Goal{form, inputs} }

// Subject returns the phrase that the goal is about.
func (g Goal) Subject() term.Term { return g.Inputs[g.Form.Layout().Subject] }

// Sort returns [notation.Diversions]. A metafunction may give a goal, whose outputs are then those of the rule.
func (Goal) Sort() *term.Sort { return notation.Diversions }

func (g Goal) String() string { return g.Subject().String() }

func (g Goal) equal(other Goal) bool {
	return g.Form == other.Form && term.List(g.Inputs).Equal(term.List(other.Inputs))
}

// A Watcher follows a derivation. A step is a Begin, the steps of its premises, and an End.
type Watcher interface {
	Begin(Goal)
	End(Step)
}

// A Step says what became of a goal.
type Step struct {
	Goal
	// Rule is the rule that derived the goal, or that was being tried when the run ended. It is nil if none matched.
	Rule *notation.Rule
	// Status is [spec.Continues] if the last premise is the step that follows, whose outputs are this one's too.
	Status  spec.Status
	Outputs []term.Term
	Err     error // why the step failed
	// Bindings are good only during the call that passes them.
	Bindings *Bindings
}

// A Run derives the goals of one program.
type Run struct {
	Rules *Rules
	// Program is what a metafunction may ask for besides its arguments.
	Program term.Term
	Meter   Meter
	Watcher Watcher // may be nil
	// Strict makes it an error for a goal to have two rules, or for a derivation to be made and then not used.
	Strict bool
	// Held, if set, is told each side condition that a step relies on, with values for its metavariables.
	Held func(term.Term)
	// Nested has a tail premise derived like any other, so that every step but a turn of a loop ends with its outputs.
	Nested bool
	// Misfit, if set, may give a diversion for a goal that is stuck because a premise gave outputs of another sort.
	Misfit func(wanted *term.Sort, outputs []term.Term) (Goal, bool)

	progress
}

// ErrStopped says that the meter has ended the run.
var ErrStopped = errors.New("the run reached a limit")

// Derive returns the outputs of a goal. The error is ErrStopped, a *Failure, a *Stuck or an *Overlap.
func (r *Run) Derive(goal Goal) ([]term.Term, error) {
	r.progress = progress{}
	return r.derive(goal)
}

// deriveInTurn derives a goal and, in the same Go frame, each tail premise that follows from it.
func (r *Run) deriveInTurn(goal Goal) ([]term.Term, error) {
	var loop *application // the latest turn of a loop, whose last premise must still be held to its outputs
	isTurn := false
	for {
		if !r.arrive(goal, isTurn) {
			return nil, ErrStopped
		}
		a, err := r.step(goal)
		switch {
		case err != nil:
			return nil, err
		case a.tail == nil && (loop == nil || r.Rules.isAbrupt(a.outputs) || loop.accepts(loop.tail, a.outputs)):
			r.release(a)
			return a.outputs, nil
		case a.tail == nil:
			return nil, r.stuck(loop.goal, loop)
		}
		goal, isTurn = a.next, a.premise.Repeats
		if isTurn {
			a, loop = loop, a
		}
		r.release(a)
	}
}

// step applies the rule for a goal, as far as its tail premise, and tells the watcher.
func (r *Run) step(goal Goal) (*application, error) {
	if r.Watcher == nil {
		return r.choose(goal)
	}
	r.Watcher.Begin(goal)
	a, err := r.choose(goal)
	step := Step{Goal: goal, Status: spec.Failed, Err: err}
	if a != nil {
		step.Rule, step.Outputs, step.Bindings = a.rule, a.outputs, &a.Bindings
	}
	switch {
	case err != nil:
	case a.tail != nil:
		step.Status = spec.Continues
	case r.Rules.isAbrupt(a.outputs):
		step.Status = spec.Abrupt
	default:
		step.Status = spec.Derived
	}
	r.Watcher.End(step)
	return a, err
}

// choose tries the rivals for a goal until one applies. If none does, it returns the one that got furthest.
func (r *Run) choose(goal Goal) (*application, error) {
	var furthest *application
	var derived []derivation // by the latest rival whose conclusion matched
	rivals := r.Rules.Rivals(goal)
	for i, rule := range rivals {
		a := r.newApplication(rule, goal, derived)
		if !a.matchesGoal() {
			r.release(a)
			continue
		}
		applies, err := a.apply()
		if applies && r.Strict {
			err = a.checkAlone(rivals[i+1:])
		}
		if applies || err != nil {
			r.release(furthest)
			return a, err
		}
		if furthest == nil || a.held > furthest.held {
			furthest = a
		}
		derived = a.derived
	}
	// An abrupt result that no rule mentions is the result of the whole phrase.
	if len(derived) > 0 && r.Rules.isAbrupt(derived[len(derived)-1].outputs) {
		furthest.outputs = derived[len(derived)-1].outputs
		return furthest, nil
	}
	if r.Misfit != nil && furthest != nil && furthest.unexpected != nil {
		if diversion, ok := r.Misfit(furthest.wanted(), furthest.unexpected); ok {
			return furthest, furthest.divert(diversion)
		}
	}
	return furthest, r.stuck(goal, furthest)
}
