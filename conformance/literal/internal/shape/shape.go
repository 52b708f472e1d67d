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
//     rule spells out must read as it does. A truth value is known from its text.
//
// A step that failed or ended abruptly may stop after any premise, and one that failed may leave some out.
// An item of a list that failed does not continue, so the steps for the rest of the list stand beside it.
// A language whose traces leave out other steps, or have more, says so by its [Conventions].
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
)

// A Checker checks the steps of one program.
type Checker struct {
	// Rule returns a rule of the catalogue, parsed.
	Rule func(*spec.Rule) *notation.Rule
	// Phrases has the phrases of the program.
	Phrases term.Index
	Conventions
}

// Check returns nil if a step fits its rule, and otherwise says how far it got.
func (c *Checker) Check(step *Step) error { return c.CheckAs(step, c.Rule(step.Rule)) }

// CheckAs is Check with another text for the step's own rule.
func (c *Checker) CheckAs(step *Step, rule *notation.Rule) error {
	best := &misfit{reason: "its conclusion does not match the phrase"}
	pattern, _ := rule.Phrase()
	for _, phrase := range c.Phrases.At(step.Span) {
		f := fit{checker: c, step: step, rule: rule, known: engine.NewBindings(rule, nil), best: best}
		if f.known.Match(pattern, phrase) && f.groups(rule.Groups) {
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
	omitted int               // how many members of lists have been passed with no step
	caught  bool              // the last premise gave an abrupt result, which ends its family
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
	return (f.step.Status == spec.Failed || f.step.Status == spec.Abrupt) && f.hasNoMore()
}

// hasNoMore reports whether the rest of the trace is only asides.
func (f fit) hasNoMore() bool {
	return !slices.ContainsFunc(f.step.Premises[f.taken:], func(step *Step) bool { return !f.checker.isAside(step) })
}

// groups reports whether the rest of the trace fits the rest of the rule.
func (f fit) groups(rest []notation.Group) bool {
	f.caught = false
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
	if f.caught && !isKnown {
		f.known.SetSubscript(group.Count, i-1)
	}
	if f.caught || isKnown && i > count {
		return f.groups(rest[1:])
	}
	another := f
	if !isKnown {
		another = f.fork()
	}
	another.known.SetSubscript(group.Index, i)
	fits := another.premises(group.Premises, func(next fit) bool {
		return (isKnown || next.taken+next.omitted > f.taken+f.omitted) && next.family(rest, i+1)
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
		return f.judgement(text, c, then)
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

// decide evaluates a condition, if all that it needs is known.
func (f *fit) decide(condition notation.Expr) (holds, isKnown bool) {
	if c, ok := condition.(*notation.Compound); ok && c.Form == notation.Or {
		left, isLeftKnown := f.decide(c.Parts[0])
		if left {
			return true, true
		}
		right, isRightKnown := f.decide(c.Parts[1])
		return right, right || isLeftKnown && isRightKnown
	}
	isKnown = true
	notation.Walk(condition, func(e notation.Expr) bool {
		switch e := e.(type) {
		case *notation.Variable:
			isKnown = isKnown && (e.Binds || f.known.Value(e) != nil)
		case *notation.Ellipsis:
			binds := func(v *notation.Variable) bool { return v.Binds }
			isPattern := e.Element == nil || slices.ContainsFunc(notation.Variables(e), binds)
			isKnown = isKnown && (isPattern || f.known.Value(&notation.Sequence{Items: []notation.Expr{e}}) != nil)
			return false
		case *notation.Compound:
			isKnown = isKnown && (e.Form.Kind != notation.Function || e.Form.Meaning.Takes(len(e.Parts)))
		}
		return isKnown
	})
	return isKnown && f.known.Holds(condition), isKnown
}

func (f fit) conclusion() bool {
	if !f.hasNoMore() {
		return f.fail("the rule has no premise for %s", f.step.Premises[f.taken].Phrase)
	}
	return f.gives(f.rule.Conclusion, f.step) || f.fail("the conclusion does not give %s", f.step.Result)
}
