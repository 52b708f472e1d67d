// Package types holds what the five checkers share: a [Judge] that applies
// rules and reports their failed premises, lexical scopes, and class hierarchies.
//
// A checker has a function for each rule, directly under the rule's text, and the function follows that text:
//
//	step := c.Apply(assignRule, e)          // begins a step about the phrase e
//	actual := c.expr(e.Value)               // a premise that is a judgement, and so a step of its own
//	c.Require(actual.conforms(wanted), …)   // a side condition, with the message for its failure
//	return step.Conclude(actual)            // the conclusion
//
// The judge names the open step's rule in each diagnostic, and passes the steps on to an observer if there is one.
//
// A checker never stops at an error. It gives the faulty phrase a type that
// satisfies every later premise, so that one mistake makes one message.
package types

import (
	"fmt"
	"iter"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// Watchers are those who follow a check. Both are optional.
type Watchers struct {
	Observer spec.Observer
	// Typed is told the type of each phrase that has one.
	Typed func(phrase source.Located, t fmt.Stringer)
}

// A Judge derives judgements whose results are Types. A checker embeds one.
type Judge[Type fmt.Stringer] struct {
	Watchers
	Diagnostics source.Diagnostics
	// Routine names the method or procedure that is being checked.
	Routine string
	// Environment lists the variables in scope, for a derivation. It may be nil.
	Environment func() []spec.Binding

	open []openStep
}

type openStep struct {
	rule   *spec.Rule
	phrase source.Located
	failed bool
}

// A Step is a rule that is being applied. It must be concluded, after any steps begun since.
type Step[Type fmt.Stringer] struct{ judge *Judge[Type] }

// Apply begins a step.
func (j *Judge[Type]) Apply(rule *spec.Rule, phrase source.Located) Step[Type] {
	j.Poll(phrase.Where())
	j.open = append(j.open, openStep{rule: rule, phrase: phrase})
	if j.Observer != nil {
		context := goalContext{phrase, j.Environment}
		j.Observer.Begin(spec.Goal{Span: phrase.Where(), Routine: j.Routine, Context: context})
	}
	return Step[Type]{j}
}

// Poll stops the check if the time is up. It first ends the open steps, since an observer is promised the end of each.
func (j *Judge[Type]) Poll(at source.Span) {
	if !at.Expired() {
		return
	}
	for len(j.open) > 0 {
		j.end(spec.Failed, nil)
	}
	at.Poll()
}

// As changes the step's rule, once a premise has shown which of several applies.
func (s Step[Type]) As(rule *spec.Rule) { s.judge.top().rule = rule }

// Conclude ends the step with a type, and returns it.
func (s Step[Type]) Conclude(t Type) Type {
	j := s.judge
	if j.Typed != nil {
		j.Typed(j.top().phrase, t)
	}
	var result fmt.Stringer
	if j.Observer != nil {
		result = t
	}
	j.end(spec.Derived, result)
	return t
}

// Done ends a step whose judgement has no type: the phrase is well formed.
func (s Step[Type]) Done() { s.judge.end(spec.Derived, nil) }

// Continue ends a step whose last premise is the step that follows it.
func (s Step[Type]) Continue() { s.judge.end(spec.Continues, nil) }

func (j *Judge[Type]) top() *openStep { return &j.open[len(j.open)-1] }

// end passes a failure on, since a step with a failed premise has failed too.
func (j *Judge[Type]) end(status spec.Status, result fmt.Stringer) {
	step := *j.top()
	j.open = j.open[:len(j.open)-1]
	if step.failed {
		status, result = spec.Failed, nil
		if len(j.open) > 0 {
			j.top().failed = true
		}
	}
	if j.Observer != nil {
		j.Observer.End(spec.Conclusion{Rule: step.rule, Status: status, Result: result})
	}
}

// Require is a side condition of the current rule. It returns whether the condition holds.
func (j *Judge[Type]) Require(holds bool, at source.Located, format string, args ...any) bool {
	if !holds {
		j.Fail(at, format, args...)
	}
	return holds
}

// Fail reports that a premise of the current rule does not hold.
func (j *Judge[Type]) Fail(at source.Located, format string, args ...any) {
	j.top().failed = true
	j.report(source.StaticError, at, format, args...)
	j.note(spec.Note{Kind: spec.Violated, Text: j.Diagnostics[len(j.Diagnostics)-1].Message})
}

// Warn reports something legal but suspect about the current phrase.
func (j *Judge[Type]) Warn(at source.Located, format string, args ...any) {
	j.report(source.Warning, at, format, args...)
}

func (j *Judge[Type]) report(kind source.Kind, at source.Located, format string, args ...any) {
	d := source.Errorf(kind, at, format, args...)
	d.Rule = j.top().rule.Name()
	j.Diagnostics = append(j.Diagnostics, d)
}

// Holds shows, in a derivation, a side condition that has been met.
func (j *Judge[Type]) Holds(format string, args ...any) {
	if j.Observer != nil {
		j.note(spec.Note{Kind: spec.Held, Text: fmt.Sprintf(format, args...)})
	}
}

// Binds shows, in a derivation, that the environment has gained a variable.
func (j *Judge[Type]) Binds(name string, t fmt.Stringer) {
	if j.Observer != nil {
		j.note(spec.Note{Kind: spec.Bound, Binding: spec.Binding{Name: name, Value: t.String()}})
	}
}

func (j *Judge[Type]) note(note spec.Note) {
	if j.Observer != nil {
		j.Observer.Note(note)
	}
}

// Suggest is [source.DidYouMean], but only for a check's first errors, since each search looks at every candidate.
func (j *Judge[Type]) Suggest(word string, candidates ...iter.Seq[string]) string {
	const maxSuggestions = 100
	if len(j.Diagnostics) >= maxSuggestions {
		return ""
	}
	var all []string
	for _, some := range candidates {
		all = slices.AppendSeq(all, some)
	}
	return source.DidYouMean(word, slices.Values(all))
}

// Verdict returns what a check has made of a program, or nil if the diagnostics hold an error.
func Verdict[Checked any](checked *Checked, diagnostics source.Diagnostics) (*Checked, source.Diagnostics) {
	if diagnostics.HasErrors() {
		return nil, diagnostics
	}
	return checked, diagnostics
}

type goalContext struct {
	phrase      source.Located
	environment func() []spec.Binding
}

func (c goalContext) Phrase() string { return source.Phrase(c.phrase) }

func (c goalContext) Environment() []spec.Binding {
	if c.environment == nil {
		return nil
	}
	return c.environment()
}
