package o

import (
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/lowering"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
)

// loweringNotation returns the notation of the core terms that the source rules print.
func loweringNotation() *notation.Notation {
	n := lowering.Notation(evaluation, lowering.Holes{
		Phrases: []string{"e", "b", "c"}, Names: []string{"x", "f", "p"}, Constants: []string{"n", "s"},
	})
	n.Names(core.Variables, "%line", "%n")
	n.Function(core.Variables, "`%INIT_`C", "", notation.Fn1(func(c term.Name) term.Name { return "%INIT_" + c }))
	n.Function(core.MethodNames, "signature(m)",
		"In a lowering, the name of m followed by its parameter types, as in add(INT, OBJ C).",
		notation.Fn1(func(m term.Name) lowering.Pattern {
			return func(t term.Term) bool { return strings.HasPrefix(t.String(), string(m)+"(") }
		}))
	n.Function(core.Terms, "initial(τ)", "In a lowering, 0 for INT, and otherwise unit.",
		notation.Fn1(func(t *term.Node) term.Term {
			if t.Form == integerType {
				return core.Phrase(ast.Int(0))
			}
			return core.Phrase(ast.Unit{})
		}))
	n.Function(core.Constants, "line(s)", "In a lowering, s with a newline added.",
		notation.Fn1(func(s term.Text) term.Text { return s + "\n" }))
	return n
}
