package tard

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/core"
	"github.com/sem-lang/sem/conformance/literal/internal/lowering"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	coreast "github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/tard"
)

// loweringNotation returns the notation of the core terms that the source rules print.
func loweringNotation() *notation.Notation {
	n := lowering.Notation(evaluation, lowering.Holes{Phrases: []string{"s"}})
	n.Variables(core.Terms, "t")
	n.Names(core.Variables, "%v", "%line", "%a", "%b", "%left", "%skippable")
	n.Function(core.Variables, "x", "", notation.Fn1(func(x occurrence) term.Term { return variableNamed(x.name) }))
	n.Function(core.Constants, "constant(c)", "In a lowering, value(c) as a constant of the core.",
		notation.Fn1(valueOfLiteral))
	n.Function(core.Variables, "assigned(x)",
		"In a lowering, a flag that says whether x has been assigned since its declaration. It serves a caveat.",
		notation.Fn1(func(x occurrence) term.Term { return variableNamed("%assigned-" + x.name) }))
	n.Function(core.Primitives, "primitive(op)",
		"In a lowering, add32, sub32, mul32, less, greater, less-eq, greater-eq, same or differs.",
		notation.Fn1(func(op term.Name) term.Name {
			return map[term.Name]term.Name{
				"+": "add32", "-": "sub32", "*": "mul32", "==": "same", "!=": "differs",
				"<": "less", ">": "greater", "<=": "less-eq", ">=": "greater-eq",
			}[op]
		}))
	n.Function(core.Terms, "shown(%`v`)",
		`In a lowering, show(%v) for an int, if %v then "True" else "False" for a bool, and otherwise %v.`,
		notation.Fn0(shown))
	n.Function(core.Terms, "parsed(%`line`)",
		"In a lowering, the tests that give the line's value or raise the error, as sem show core prints them.",
		notation.Fn0(func() term.Term { return lowering.Anything }))
	n.Function(blocks, "main-block(f₁, …, fₙ)", "In a lowering, the block of main.", notation.Fn1(bodyOfMain))
	n.Function(core.Terms, "let defaults(e) in t",
		"In a lowering, a let around t that binds x to default(T) for each T x of variables(e), and makes their flags.",
		notation.Fn2(letDefaults))
	return n
}

// variableNamed accepts a name with or without the suffix that tells apart variables of one name.
func variableNamed(name term.Name) lowering.Pattern {
	return func(t term.Term) bool { return term.Name(coreast.SourceName(t.String())) == name }
}

func shown() lowering.Pattern {
	const v = coreast.Var("%v")
	asWord := &coreast.If{Test: v, Then: coreast.String("True"), Else: coreast.String("False")}
	return func(t term.Term) bool {
		return slices.ContainsFunc([]coreast.Term{coreast.Show.Of(v), asWord, v}, func(spelling coreast.Term) bool {
			return term.Equal(core.Phrase(spelling), t)
		})
	}
}

func bodyOfMain(all term.List) term.Term {
	if parts, ok := function.Parts(find(ast.Main, all)); ok {
		return parts[2]
	}
	return nil
}

func letDefaults(e, body term.Term) lowering.Pattern {
	declared := declarationsIn(e)
	slices.SortFunc(declared, func(a, b term.Term) int {
		return term.OriginOf(a).Phrase.Where().Start - term.OriginOf(b).Phrase.Where().Start
	})
	let := core.Phrase(&coreast.Let{Body: coreast.Unit{}}).(*term.Node).Form
	isFlag := func(binding term.Term) bool { return strings.HasPrefix(partOf(binding, 0).String(), "%assigned-") }
	bindsDefault := func(d, binding term.Term) bool {
		x, t := declaredBy(d)
		return variableNamed(x.name)(partOf(binding, 0)) && term.Equal(defaultOf(t), partOf(partOf(binding, 1), 0))
	}
	return func(t term.Term) bool {
		node, ok := t.(*term.Node)
		if !ok || node.Form != let {
			return false
		}
		bindings := slices.DeleteFunc(slices.Clone(node.Parts[0].(term.List)), isFlag)
		return slices.EqualFunc(declared, bindings, bindsDefault) && term.Equal(body, node.Parts[1])
	}
}

func partOf(node term.Term, i int) term.Term { return node.(*term.Node).Parts[i] }
