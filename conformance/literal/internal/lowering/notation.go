// Package lowering reads the Lowering line of a source rule, and matches it with a term that the rule's function built.
//
// The line is one core term with holes, or several that are parted by ", or ". Its metavariables are those of the
// phrase in the rule's conclusion:
//
//	⟦e⟧      the term for the part e: everything that is marked in it comes from e
//	x, %T    a name of the phrase, or the hidden name that is made from it
//	i, s     a constant of the phrase
//	y        a variable that lowering makes up, the same at each occurrence
//	_, …     any term, name or constant; any items of a list
package lowering

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// Holes name one metavariable of each sort in a language's notation that may stand in a lowering.
type Holes struct{ Phrases, Names, Constants []string }

// Notation returns the notation of a language's lowerings. The language adds the words and the helpers that they use.
func Notation(language *notation.Notation, holes Holes) *notation.Notation {
	n := notation.New(core.Phrases, language)
	n.Variables(core.Variables, "y")
	for _, e := range holes.Phrases {
		n.Function(core.Terms, "⟦"+e+"⟧", "", notation.Fn1(termFor))
	}
	for _, x := range holes.Names {
		for _, sort := range []*term.Sort{core.Variables, core.MethodNames, core.TemplateNames} {
			n.Function(sort, x, "", notation.Fn1(func(name term.Name) term.Term { return nameFor("", name) }))
		}
		n.Function(core.Variables, "%"+x, "",
			notation.Fn1(func(name term.Name) term.Term { return nameFor("%", name) }))
	}
	for _, c := range holes.Constants {
		n.Function(core.Constants, c, "", notation.Fn1(func(constant term.Term) term.Term { return constant }))
	}
	// The wildcard of a term is cheaper than that of a variable or a constant in the same place.
	wild := []*term.Sort{core.Terms, core.Variables, core.MethodNames, core.TemplateNames, core.Constants}
	for _, sort := range wild {
		n.Constant(sort, "_", Anything)
	}
	return n
}

// A Pattern is equal to each term that it accepts. A helper's meaning returns one if it does not know the whole term.
type Pattern func(term.Term) bool

// Anything accepts every term.
var Anything = Pattern(func(term.Term) bool { return true })

// Equal reports whether the pattern accepts a term.
func (p Pattern) Equal(t term.Term) bool { return p(t) }

// Sort returns [term.Opaque].
func (Pattern) Sort() *term.Sort { return term.Opaque }
func (Pattern) String() string   { return "_" }

// nameFor accepts a name with or without the suffix by which lowering tells apart things of one name.
func nameFor(prefix string, name term.Name) Pattern {
	return func(t term.Term) bool {
		lowered, ok := t.(term.Name)
		return ok && ast.SourceName(string(lowered)) == prefix+string(name)
	}
}

func termFor(phrase term.Term) term.Term { return TermFor(phrase) }

// TermFor accepts a term in which something is marked, and everything that is marked comes from one of the phrases.
func TermFor(phrases ...term.Term) Pattern {
	isOutside := func(mark source.Span) bool {
		return !slices.ContainsFunc(phrases, func(phrase term.Term) bool {
			origin := term.OriginOf(phrase)
			return origin == nil || origin.Phrase.Where().Encloses(mark)
		})
	}
	return func(t term.Term) bool {
		marks := outermostMarks(t)
		return len(marks) > 0 && !slices.ContainsFunc(marks, isOutside)
	}
}

func outermostMarks(t term.Term) (marks []source.Span) {
	switch t := t.(type) {
	case term.List:
		for _, item := range t {
			marks = append(marks, outermostMarks(item)...)
		}
	case *term.Node:
		if t.Origin != nil {
			return []source.Span{t.Origin.Phrase.Where()}
		}
		return outermostMarks(term.List(t.Parts))
	}
	return marks
}
