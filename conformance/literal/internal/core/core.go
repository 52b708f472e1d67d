// Package core gives the literal interpreter the notation of the core calculus, and the metafunctions that its rules
// name. Both follow spec/core.md.
//
// No command runs these rules. The tests of this package do, on lowered programs and on random terms, and require the
// evaluator to agree. The tests also supply the primitives, since they borrow those on scalars from the evaluator.
package core

import (
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
)

// Definition returns what the literal interpreter knows of the core.
func Definition() *language.Definition {
	return &language.Definition{Name: "core", Evaluation: language.Stage{Notation: evaluationNotation(), Run: true}}
}

// A program is what the metafunctions know of one run.
type program struct {
	converter
	words      *ast.Vocabulary
	primitives primitives
	// found caches the metafunction lookup, since the rules for a request apply it more than once.
	found map[methodKey]candidate
}

// The primitives are δ, with the text by which a message speaks of a value.
type primitives interface {
	apply(p term.Name, operands term.List, store *term.Map) term.Term
	describe(v term.Term, store *term.Map) string
}

func (*program) Sort() *term.Sort { return term.Opaque }
func (*program) String() string   { return "the program" }
