package groo

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/lowering"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// loweringNotation returns the notation of the core terms that the source rules print.
func loweringNotation() *notation.Notation {
	n := lowering.Notation(evaluationNotation(), lowering.Holes{Names: []string{"id"}})
	for _, hole := range []string{"e", "ve"} {
		n.Function(core.Terms, "⟦"+hole+"⟧", "", notation.Fn1(markedAs))
	}
	for _, hole := range []string{"decls", "labels", "S", "d", "arg"} {
		n.Function(core.Terms, "⟦"+hole+"⟧", "", notation.Fn1(func(list *term.Node) term.Term {
			return lowering.TermFor(tails(list)...)
		}))
	}
	n.Names(core.Variables, "%self′")
	n.Names(core.Labels, "%return")
	n.Function(core.Constants, "k", "", notation.Fn1(func(k term.Term) term.Term { return spelt(k.String()) }))
	n.Function(core.Variables, "%library.id", "",
		notation.Fn1(func(id term.Name) term.Name { return "%library." + id }))
	n.Function(core.Variables, "name(ve)", "In a lowering, the id that ve is or ends in.", notation.Fn1(lastName))
	n.Function(core.MethodNames, "name(e)", "", notation.Fn1(func(e *term.Node) term.Term {
		if e.Form != varExpr {
			return nil
		}
		return lastName(e.Parts[0].(*term.Node))
	}))
	n.Function(core.MethodNames, "bound(ve)",
		"In a lowering, the hidden method that gives the method ve as a function, which it makes once for each object.",
		notation.Fn1(func(ve *term.Node) term.Name { return "%method." + lastName(ve) }))
	n.Function(core.Terms, "`body`(param, S)",
		"In a lowering, ⟦S⟧. It follows the unit of EmptyArgParam if param is ε, "+
			"and is inside label %return if it has a break.",
		notation.Fn2(func(params, body *term.Node) term.Term {
			return lowering.TermFor(append(tails(body), params)...)
		}))
	n.Function(core.Primitives, "primitive(op)",
		"In a lowering, the primitive for op at the type of its operands, such as add, float-add or concat for +.",
		notation.Fn1(func(op term.Name) term.Term { return spelt(strings.Fields(primitives[op])...) }))
	return n
}

var primitives = map[term.Name]string{
	"+": "add float-add concat", "-": "sub float-sub neg float-neg", "*": "mul float-mul", "/": "quot float-div",
	"%": "rem", "<<": "shift-left", ">>": "shift-right",
	"<": "less float-less", "<=": "less-eq float-less-eq",
	">": "greater float-greater", ">=": "greater-eq float-greater-eq",
	"==": "same", "!=": "differs", "&&": "and", "||": "or", "!": "not",
}

// markedAs accepts a term that is marked as exactly this phrase, or as any if a rule has built the phrase.
func markedAs(phrase *term.Node) lowering.Pattern {
	return func(t term.Term) bool {
		mark := term.OriginOf(t)
		return mark != nil && (phrase.Origin == nil || mark.Phrase.Where() == phrase.Origin.Phrase.Where())
	}
}

// spelt accepts a term that has one of the given texts.
func spelt(texts ...string) lowering.Pattern {
	return func(t term.Term) bool { return slices.Contains(texts, t.String()) }
}

// tails returns a list and each list that it ends in. Between them they have the places of all its items.
func tails(list *term.Node) term.List {
	all := term.List{list}
	for len(list.Parts) > 0 {
		rest, ok := list.Parts[len(list.Parts)-1].(*term.Node)
		if !ok || !list.Sort().Includes(rest.Sort()) {
			break
		}
		all, list = append(all, rest), rest
	}
	return all
}

func lastName(ve *term.Node) term.Name { return ve.Parts[len(ve.Parts)-1].(term.Name) }
