// Package shape checks that a traced step is an instance of the rule that it names, without running the rule.
//
// A trace shows a step's phrase, its premises and its result, but not its environments and stores. So the check
// matches the rule's conclusion with the phrase, and then goes through the premises with what little it knows:
//
//   - Each judgement must be the next step of the trace, which must be by a rule for that judgement form.
//   - If the judgement's subject is known, as a part of the phrase is, that step must be about it.
//   - A side condition is evaluated if all that it needs is known, and is otherwise taken on trust.
//   - A premise whose guard is not known may be there or not. A family of unknown length may have any length.
//   - A result is known only by its text. Two results that the rule writes alike must read alike, and one that the
//     rule spells out must read as it does.
//
// A step that failed or ended abruptly may stop after any premise, and one that failed may leave some out.
// An item of a list that failed does not continue, so the steps for the rest of the list stand beside it.
package shape

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Checker checks the steps of one program.
type Checker struct {
	// Rule returns a rule of the catalogue, parsed.
	Rule func(*spec.Rule) *notation.Rule
	// Phrases returns the phrases of a file.
	Phrases func(*source.File) term.List

	phrases map[source.Span][]*term.Node
	indexed map[*source.File]bool
}

// Check returns nil if a step fits its rule, and otherwise says how far it got.
func (c *Checker) Check(step *Step) error {
	rule := c.Rule(step.Rule)
	best := &misfit{reason: "its conclusion does not match the phrase"}
	for _, phrase := range c.phrasesAt(step.Span) {
		f := fit{checker: c, step: step, rule: rule, known: engine.NewBindings(rule, nil), best: best}
		if f.known.Match(rule.Conclusion.Subject(), phrase) && f.groups(rule.Groups) {
			return nil
		}
	}
	premises := make([]string, len(step.Premises))
	for i, premise := range step.Premises {
		premises[i] = premise.Rule.ShortName() + " " + premise.Phrase
	}
	return fmt.Errorf("%s: %s does not fit %s: %s; the traced premises are [%s]",
		step.Span.Address(), step.Phrase, rule.Name(), best.reason, strings.Join(premises, " | "))
}

func (c *Checker) phrasesAt(span source.Span) []*term.Node {
	if c.indexed == nil {
		c.phrases, c.indexed = map[source.Span][]*term.Node{}, map[*source.File]bool{}
	}
	if span.File != nil && !c.indexed[span.File] {
		c.indexed[span.File] = true
		c.index(c.Phrases(span.File))
	}
	return c.phrases[span]
}

func (c *Checker) index(t term.Term) {
	switch t := t.(type) {
	case term.List:
		for _, item := range t {
			c.index(item)
		}
	case *term.Node:
		if t.Origin != nil {
			at := t.Origin.Phrase.Where()
			if slices.Contains(c.phrases[at], t) {
				return
			}
			c.phrases[at] = append(c.phrases[at], t)
		}
		c.index(term.List(t.Parts))
	}
}

// A misfit is why an attempt failed, after how many of the traced premises.
type misfit struct {
	taken  int
	reason string
}

// A fit is an attempt to read a step as an instance of its rule. It is copied where there is a choice.
type fit struct {
	checker *Checker
	step    *Step
	rule    *notation.Rule
	best    *misfit

	known   engine.Bindings
	results map[string]string // the text of each result so far, by its metavariable
	taken   int               // how many of the traced premises
}

func (f fit) fork() fit {
	f.known, f.results = f.known.Clone(), maps.Clone(f.results)
	return f
}

func (f fit) fail(format string, args ...any) bool {
	if f.taken >= f.best.taken {
		*f.best = misfit{f.taken, fmt.Sprintf(format, args...)}
	}
	return false
}

// isCutShort reports whether the trace has no more premises, and has a reason not to.
func (f fit) isCutShort() bool {
	return f.taken == len(f.step.Premises) && (f.step.Status == spec.Failed || f.step.Status == spec.Abrupt)
}

// groups reports whether the rest of the trace fits the rest of the rule.
func (f fit) groups(rest []notation.Group) bool {
	switch {
	case f.isCutShort():
		return true
	case len(rest) == 0:
		return f.conclusion()
	case rest[0].Index == nil:
		return f.premises(rest[0].Premises, func(f fit) bool { return f.groups(rest[1:]) })
	}
	return f.family(rest, 1)
}

// family fits the first group for each value of its index from i on, and then the other groups.
func (f fit) family(rest []notation.Group, i int) bool {
	group := rest[0]
	count, isKnown := f.known.Subscript(group.Count)
	if isKnown && i > count {
		return f.groups(rest[1:])
	}
	another := f
	if !isKnown {
		another = f.fork()
	}
	another.known.SetSubscript(group.Index, i)
	fits := another.premises(group.Premises, func(next fit) bool {
		return (isKnown || next.taken > f.taken) && next.family(rest, i+1)
	})
	if fits || isKnown {
		return fits
	}
	f.known.SetSubscript(group.Count, i-1)
	return f.groups(rest[1:])
}

func (f fit) premises(rest []*notation.Premise, then func(fit) bool) bool {
	if f.isCutShort() {
		return true
	}
	if len(rest) == 0 {
		return then(f)
	}
	return f.premise(rest[0].Text, rest[0].Expr, func(f fit) bool { return f.premises(rest[1:], then) })
}

func (f fit) premise(text string, e notation.Expr, then func(fit) bool) bool {
	c, ok := e.(*notation.Compound)
	switch {
	case ok && c.Form.Kind == notation.Judgement:
		if f.judgement(text, c) {
			return f.restOfList(c.Form, then)
		}
		// A checker passes over a phrase that an earlier error has made meaningless.
		return f.step.Status == spec.Failed && then(f)
	case ok && c.Form == notation.Check:
		return f.premise(text, c.Parts[0], then)
	case ok && c.Form == notation.Guard:
		holds, isKnown := f.decide(c.Parts[1])
		if !isKnown {
			return f.fork().premise(text, c.Parts[0], then) || then(f)
		}
		if holds {
			return f.premise(text, c.Parts[0], then)
		}
		return then(f)
	}
	// A checker goes on after a side condition has failed.
	if holds, isKnown := f.decide(e); isKnown && !holds && f.step.Status != spec.Failed {
		return f.fail("the premise %s is false", text)
	}
	return then(f)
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

// decide evaluates a condition, if all that it needs is known.
func (f *fit) decide(condition notation.Expr) (holds, isKnown bool) {
	isKnown = true
	notation.Walk(condition, func(e notation.Expr) bool {
		switch e := e.(type) {
		case *notation.Variable:
			isKnown = isKnown && (e.Binds || f.known.Value(e) != nil)
		case *notation.Ellipsis:
			isPattern := e.Element == nil || slices.ContainsFunc(notation.Variables(e), func(v *notation.Variable) bool { return v.Binds })
			isKnown = isKnown && (isPattern || f.known.Value(&notation.Sequence{Items: []notation.Expr{e}}) != nil)
			return false
		case *notation.Compound:
			isKnown = isKnown && (e.Form.Kind != notation.Function || e.Form.Meaning.Takes(len(e.Parts)))
		}
		return isKnown
	})
	return isKnown && f.known.Holds(condition), isKnown
}

// judgement takes the next premise of the trace.
func (f *fit) judgement(text string, j *notation.Compound) bool {
	if f.taken == len(f.step.Premises) {
		return f.fail("no step derives the premise %s", text)
	}
	traced := f.step.Premises[f.taken]
	subject := term.OriginOf(f.known.Value(j.Subject()))
	if notation.Same(j.Subject(), f.rule.Conclusion.Subject()) {
		subject = &term.Origin{Phrase: f.step.Span}
	}
	switch {
	case f.checker.Rule(traced.Rule).Conclusion.Form != j.Form:
		return f.fail("%s has another judgement form than the premise %s", traced.Rule.ShortName(), text)
	case subject != nil && subject.Phrase.Where() != traced.Span:
		return f.fail("the premise %s is about %s, not %s", text, source.Phrase(subject.Phrase), traced.Phrase)
	case !f.gives(j, traced) && f.step.Status != spec.Failed:
		return f.fail("the premise %s does not give %s", text, traced.Result)
	}
	f.taken++
	return true
}

func (f fit) conclusion() bool {
	if f.taken < len(f.step.Premises) {
		return f.fail("the rule has no premise for %s", f.step.Premises[f.taken].Phrase)
	}
	return f.gives(f.rule.Conclusion, f.step) || f.fail("the conclusion does not give %s", f.step.Result)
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
