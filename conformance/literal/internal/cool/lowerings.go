package cool

import (
	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/lowering"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
)

// loweringNotation returns the notation of the core terms that the source rules print.
func loweringNotation() *notation.Notation {
	n := lowering.Notation(evaluation, lowering.Holes{
		Phrases: []string{"e"}, Names: []string{"x", "f", "T"}, Constants: []string{"i", "s"},
	})
	n.Names(core.Variables, "%v")
	n.Function(core.Primitives, "primitive(op)", "In a lowering, add32, sub32, mul32, quot32, less or less-eq.",
		notation.Fn1(func(op term.Name) term.Name {
			return map[term.Name]term.Name{
				"+": "add32", "-": "sub32", "*": "mul32", "/": "quot32", "<": "less", "<=": "less-eq",
			}[op]
		}))
	n.Function(core.Terms, "initial(T)", `In a lowering, 0, "" or false for Int, String or Bool, and otherwise unit.`,
		notation.Fn1(func(t term.Name) term.Term {
			initial := map[term.Name]ast.Term{"Int": ast.Int(0), "String": ast.String(""), "Bool": ast.Bool(false)}
			constant, found := initial[t]
			if !found {
				constant = ast.Unit{}
			}
			return core.Phrase(constant)
		}))
	n.Function(core.Terms, "library(f)",
		"In a lowering, the primitives that do what the method f does, as sem show core prints them.",
		notation.Fn1(func(term.Name) term.Term { return lowering.Anything }))
	anything := notation.Fn0(func() term.Term { return lowering.Anything })
	n.Function(core.Terms, "`take-record`",
		"In a lowering, the term that adds 1 to %records if that is below 1000, and otherwise raises the error.",
		anything)
	n.Function(core.Terms, "`free-record`", "In a lowering, the term that takes 1 from %records.", anything)
	return n
}
