// Package language says what a language gives the literal interpreter, and holds what the languages share.
//
// A language gives a notation for each stage, and turns a program into terms of those notations. It gives no code
// for any rule. Its metafunctions are written from the language's page, and use nothing of lower or semantics.
package language

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/shape"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A Definition is what the literal interpreter knows of a language, or of the core.
type Definition struct {
	Name               string
	Typing, Evaluation Stage

	// Load prepares a desugared program. It also returns what the language's ordinary checker says of it. The program
	// may be nil if that has refused it by a rule which is not run. Load is nil if no rule of the language is run.
	Load func(tree syntax.Node) (Program, source.Diagnostics)
	// ShowType gives the outputs of a typing judgement as sem trace --types does. It is nil if typing is not run.
	ShowType func(outputs term.List) string
	// Phrases returns the phrases of one file, each with its parts, for the check of shapes.
	Phrases func(file *source.File, edition string) term.List
	// Lowerings makes the notation of the core terms that the source rules print. Only the pages and the tests need it.
	Lowerings func() *notation.Notation
	// Traces says what that check must know of the language's traces.
	Traces shape.Conventions
}

// A Stage is a language's typing or its evaluation.
type Stage struct {
	Notation *notation.Notation
	// Run says that the literal interpreter runs the stage's rules, but for those whose short names are in Except.
	Run    bool
	Except []string
}

// Stage returns the language's typing or its evaluation.
func (d *Definition) Stage(stage spec.Stage) Stage {
	if stage == spec.Typing {
		return d.Typing
	}
	return d.Evaluation
}

// Runs reports whether the literal interpreter runs one of the language's rules.
func (d *Definition) Runs(rule *spec.Rule) bool {
	stage := d.Stage(rule.Stage())
	return stage.Run && !slices.Contains(stage.Except, rule.ShortName())
}

// A Program is a program's phrases and tables. It is the term that a metafunction may take before its arguments.
type Program interface {
	term.Term
	// Routines returns a typing goal for each method, procedure or function. Its subject is the whole declaration.
	Routines() []engine.Goal
	// Typed is told each step of those goals' derivations, for the choices that typing makes and evaluation follows.
	Typed(engine.Step)
	// Start returns the goal that runs the program in a world.
	Start(*World) engine.Goal
	// Finish returns, from that goal's outputs, the last store and the final value, if there is one.
	Finish(outputs []term.Term) (store *term.Map, result *string)
}
