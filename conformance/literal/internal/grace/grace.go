// Package grace gives the notation of Grace's rules, which are not run but checked for shape against traces.
//
// So a metafunction has a meaning here only if it is about phrases or truth values, which are all that the check
// knows. One stretch of the source may have several readings, such as a request that is also a variable or a loop,
// since the choice between them needs the scopes.
package grace

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/shape"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// Definition returns what the check of shapes knows of Grace.
func Definition() *language.Definition {
	return &language.Definition{
		Name:       "grace",
		Typing:     language.Stage{Notation: notation.New(staticNotation(), typedNotation())},
		Evaluation: language.Stage{Notation: evaluationNotation()},
		Phrases:    phrasesOf,
		Lowerings:  loweringNotation,
		Traces: shape.Conventions{
			Shows:   shows,
			IsAside: isLibraryWork,
			Implies: map[*notation.Form]*notation.Form{standsFor: wellFormed, hasDialect: wellFormed},
			Abrupt:  abruptResults,
		},
	}
}

// undefined is the meaning of a metafunction that the check takes on trust.
var undefined notation.Meaning

// shows is the table "What a trace leaves out" of Grace's page.
func shows(rule *notation.Rule, judgement *notation.Form, subject term.Term) shape.Showing {
	phrase := syntaxOf(subject)
	switch {
	case subject == term.Term(absent) || subject == term.Term(noDialect) || subject == term.Term(fewTraits):
		return shape.Never
	case judgement == declares && nameOf(subject) == ast.Wildcard, judgement == isLabel && bool(isCore(subject)):
		return shape.Never
	case judgement == answers && phrase == nil:
		return shape.Sometimes // The method may be built in.
	case judgement == conforms && (phrase == nil || isNamed(phrase, "Object", "Done")):
		return shape.Sometimes
	case judgement == conforms && isA[*ast.Unknown](phrase):
		return shape.Never
	case judgement == evaluates:
		return showsEvaluation(rule.ShortName(), phrase)
	}
	return shape.Always
}

var (
	controlRules = []string{
		"If-True", "If-False", "While-True", "While-False", "Repeat", "For-Range", "Connective", "Match", "Try",
	}
	patternRules = []string{"Check", "Block-Matches"}
)

func showsEvaluation(rule string, phrase ast.Statement) shape.Showing {
	isPattern := slices.Contains(patternRules, rule)
	switch s := phrase.(type) {
	case *ast.Method, *ast.TypeDeclaration:
		return shape.Never
	case *ast.Variable:
		return showsIf(s.Value != nil)
	case *ast.Import:
		return showsIf(s.Type != nil)
	case *ast.Reuse:
		return shape.Never // as a statement; as a parent it has a judgement of its own
	case *ast.Interface, *ast.Unknown:
		return showsIf(!isPattern)
	case *ast.Block:
		if slices.Contains(controlRules, rule) {
			return shape.Sometimes // A block with the wrong number of parameters is built.
		}
	case *ast.Request:
		if isPattern && isNamed(s, "Object", "Done", "Number", "String", "Boolean") {
			return shape.Sometimes // The program may have its own meaning for the name.
		}
		if rule == "Check" && !s.InUserCode() {
			return shape.Sometimes // The library may ask only for the methods that it needs.
		}
	}
	return shape.Always
}

func showsIf(isShown bool) shape.Showing {
	if isShown {
		return shape.Always
	}
	return shape.Never
}

// isLibraryWork reports whether a step runs a method of the library, which may be computing a metafunction.
func isLibraryWork(step *shape.Step) bool {
	rules := []string{"Method-Body", "Type-Body", "Once-First", "Once-Again", "Initialise"}
	return !step.Span.InUserCode() && slices.Contains(rules, step.Rule.ShortName())
}

// syntaxOf returns the statement that a term stands for, or nil.
func syntaxOf(t term.Term) ast.Statement {
	origin := term.OriginOf(t)
	if origin == nil {
		return nil
	}
	statement, _ := origin.Phrase.(ast.Statement)
	return statement
}

func isA[Kind ast.Statement](s ast.Statement) bool {
	_, ok := s.(Kind)
	return ok
}

// isNamed reports whether a phrase is an implicit request with one of some names.
func isNamed(s ast.Statement, names ...string) bool {
	e, ok := s.(*ast.Request)
	return ok && e.Receiver == nil && slices.Contains(names, e.Name.Text)
}
