package shape

import (
	"fmt"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// judgement fits a premise that is a judgement, and then the rest of the rule.
func (f fit) judgement(text string, j *notation.Compound, then func(fit) bool) bool {
	subject := f.known.Value(j.Subject())
	origin := term.OriginOf(subject)
	if origin == nil && notation.Same(j.Subject(), f.rule.Conclusion.Subject()) {
		return f.take(text, j, &term.Origin{Phrase: f.step.Span}, then)
	}
	switch f.checker.showing(f.rule, j.Form, subject) {
	case Always:
		return f.take(text, j, origin, then)
	case Sometimes:
		return f.fork().take(text, j, origin, then) || then(f.omit(j, subject))
	default:
		return then(f.omit(j, subject))
	}
}

// omit passes a judgement that has no step.
func (f fit) omit(j *notation.Compound, subject term.Term) fit {
	if subject == nil {
		return f
	}
	if v, isVariable := j.Subject().(*notation.Variable); isVariable && v.Indexed && v.Index.IsRunning() {
		f.omitted++
	}
	if outputs := j.Outputs(); len(outputs) > 0 {
		if v, isVariable := outputs[0].(*notation.Variable); isVariable {
			f.known.Match(v, subject)
		}
	}
	return f
}

// take reads the next step of the trace as a judgement, or else, if that step is an aside, a later one.
func (f fit) take(text string, j *notation.Compound, subject *term.Origin, then func(fit) bool) bool {
	for ; f.taken < len(f.step.Premises) && f.checker.isAside(f.step.Premises[f.taken]); f.taken++ {
		if attempt := f.fork(); attempt.derives(text, j, subject) && attempt.after(j, then) {
			return true
		}
		if f.endsRule(f.step.Premises[f.taken]) {
			return f.fail("the premise %s comes after an abrupt result", text)
		}
	}
	if f.derives(text, j, subject) {
		return f.after(j, then)
	}
	// A checker passes over a phrase that an earlier error has made meaningless.
	return f.step.Status == spec.Failed && then(f)
}

// derives reports whether the next step of the trace derives a judgement.
func (f *fit) derives(text string, j *notation.Compound, subject *term.Origin) bool {
	if f.taken == len(f.step.Premises) {
		return f.fail("no step derives the premise %s", text)
	}
	traced := f.step.Premises[f.taken]
	switch form := f.checker.Rule(traced.Rule).Conclusion.Form; {
	case form != j.Form && f.checker.Implies[form] != j.Form:
		return f.fail("%s has another judgement form than the premise %s", traced.Rule.ShortName(), text)
	case subject != nil && subject.Phrase.Where() != traced.Span:
		return f.fail("the premise %s is about %s, not %s", text, source.Phrase(subject.Phrase), traced.Phrase)
	case !f.gives(j, traced) && f.step.Status != spec.Failed:
		return f.fail("the premise %s does not give %s", text, traced.Result)
	}
	return true
}

// after goes on from the next step of the trace, which derives a judgement.
func (f fit) after(j *notation.Compound, then func(fit) bool) bool {
	traced := f.step.Premises[f.taken]
	f.taken++
	switch {
	case !f.endsRule(traced):
		return f.restOfList(j.Form, then)
	case f.checker.catches(j):
		f.caught = true
		return then(f)
	}
	return f.step.Status != spec.Derived && f.hasNoMore() || f.fail("the rule does not go on after %s", traced.Result)
}

func (f fit) endsRule(premise *Step) bool {
	return f.checker.Abrupt != nil && premise.Status == spec.Abrupt
}

// restOfList goes on after a judgement, and may first take the steps for the rest of a list whose derivation broke off.
func (f fit) restOfList(judgement *notation.Form, then func(fit) bool) bool {
	for f.taken < len(f.step.Premises) && f.brokeOff(f.step.Premises[f.taken-1], judgement) &&
		f.checker.Rule(f.step.Premises[f.taken].Rule).Conclusion.Form == judgement {
		if then(f.fork()) {
			return true
		}
		f.taken++
	}
	return then(f)
}

// brokeOff reports whether the steps for a list end in one that failed, and whose rule would have continued.
func (f fit) brokeOff(step *Step, judgement *notation.Form) bool {
	for step.Status == spec.Continues && len(step.Premises) > 0 {
		step = step.Premises[len(step.Premises)-1]
	}
	premises := f.checker.Rule(step.Rule).Premises
	if step.Status != spec.Failed || len(premises) == 0 {
		return false
	}
	last := premises[len(premises)-1].Judgement()
	return last != nil && last.Form == judgement
}

// gives reports whether the result of a traced step can be the first output of a judgement.
func (f *fit) gives(j *notation.Compound, traced *Step) bool {
	outputs := j.Outputs()
	if len(outputs) == 0 || traced.Result == "" || traced.Status != spec.Derived {
		return true
	}
	v, isVariable := outputs[0].(*notation.Variable)
	if !isVariable {
		isSpeltOut := len(notation.Variables(outputs[0])) == 0 && f.known.Value(outputs[0]) != nil
		return !isSpeltOut || f.known.Value(outputs[0]).String() == traced.Result
	}
	if v.Sort == term.Truths {
		if traced.Result != "true" && traced.Result != "false" {
			return f.step.Status == spec.Abrupt // The wrong kind of value is a run-time error.
		}
		return f.known.Match(v, term.Bool(traced.Result == "true"))
	}
	name := v.String()
	if v.Index != nil {
		index, isKnown := f.known.Subscript(v.Index)
		if !isKnown {
			return true
		}
		name = fmt.Sprint(v.Family, index)
	}
	if earlier, seen := f.results[name]; seen {
		return earlier == traced.Result
	}
	if f.results == nil {
		f.results = map[string]string{}
	}
	f.results[name] = traced.Result
	return true
}
