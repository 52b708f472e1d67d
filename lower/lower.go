// Package lower holds what the five lowerings share: marks, classes and small idioms of the core.
//
// To lower a checked program is to translate it into the core. A language's own evaluation rules, its source rules, are
// never run directly. Each is declared above the function that builds the term for its construct, and has a line
// "Lowering:" that gives the term. The function wraps the term in a mark, which names the rule and the source phrase.
// A trace then shows one step of the source rule for each mark that the run goes through.
//
// A name that starts with % is hidden: lowering has made it up, so it cannot clash with one of the program's.
package lower

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// Mark says that a term stands for a phrase, and derives a source rule.
func Mark(rule *spec.Rule, phrase source.Located, term core.Term) *core.Mark {
	phrase.Where().Poll()
	return &core.Mark{Phrase: phrase, Rule: rule, Term: term}
}

// MarkStatement is Mark for a phrase that has no value.
func MarkStatement(rule *spec.Rule, phrase source.Located, term core.Term) *core.Mark {
	return &core.Mark{Phrase: phrase, Rule: rule, Term: term, Statement: true}
}

// MarkTest is Mark for a phrase with one rule for when its test holds, and one for when it does not.
func MarkTest(held, failed *spec.Rule, phrase source.Located, term core.Term) *core.Mark {
	return &core.Mark{Phrase: phrase, Rule: held, Term: term, Choose: func(course core.Course) *spec.Rule {
		if course.Held {
			return held
		}
		return failed
	}}
}

// Let binds one variable.
func Let(name string, value, body core.Term) core.Term {
	return &core.Let{Bindings: []core.Binding{{Name: name, Value: value}}, Body: body}
}

// If is the term that chooses between two others.
func If(test, then, otherwise core.Term) core.Term {
	return &core.If{Test: test, Then: then, Else: otherwise}
}

// IsUnit tests for the core's unit: void, null, or the end of input.
func IsUnit(t core.Term) core.Term { return core.Same.Of(t, core.Unit{}) }

// Caveat records that the run depends on an open point.
func Caveat(message string) core.Term { return core.Caveat.Of(core.String(message)) }

// Fail is a run-time error whose message is the given strings, joined.
func Fail(message core.Term, more ...core.Term) core.Term {
	for _, part := range more {
		message = core.Concat.Of(message, part)
	}
	return &core.Raise{Value: message}
}
