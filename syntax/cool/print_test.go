package cool_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/cool"
)

func TestPrintThenParse(t *testing.T) {
	programs := rapid.Custom(func(t *rapid.T) *cool.Program {
		return &cool.Program{Classes: some(trees{t}, 1, trees{t}.class)}
	})
	for seed := range 300 {
		parser.RoundTrip(t, programs.Example(seed), cool.Print)
	}
}

// trees draws any tree that the grammar allows, well typed or not.
type trees struct{ *rapid.T }

func (g trees) oneOf(choices ...string) string { return rapid.SampledFrom(choices).Draw(g.T, "word") }
func (g trees) either() bool                   { return rapid.Bool().Draw(g.T, "either") }
func (g trees) name() syntax.Name              { return syntax.Name{Text: g.oneOf("x", "self", "iF_1", "truely")} }
func (g trees) typeName() syntax.Name          { return syntax.Name{Text: g.oneOf("A", "SELF_TYPE", "True")} }

func some[Item any](g trees, least int, item func() Item) (items []Item) {
	for range rapid.IntRange(least, 2).Draw(g.T, "count") {
		items = append(items, item())
	}
	return items
}

func optional[Item any](g trees, item func() Item) (chosen Item) {
	if g.either() {
		return item()
	}
	return chosen
}

func (g trees) optionalType() *syntax.Name {
	return optional(g, func() *syntax.Name { return new(g.typeName()) })
}

func (g trees) class() *cool.Class {
	return &cool.Class{Name: g.typeName(), Parent: g.optionalType(), Features: some(g, 0, g.feature)}
}

func (g trees) feature() cool.Feature {
	body := func() cool.Expr { return g.expr(4) }
	if g.either() {
		return &cool.Attribute{Name: g.name(), Type: g.typeName(), Init: optional(g, body)}
	}
	formal := func() *cool.Formal { return &cool.Formal{Name: g.name(), Type: g.typeName()} }
	return &cool.Method{Name: g.name(), Formals: some(g, 0, formal), Result: g.typeName(), Body: body()}
}

func (g trees) expr(depth int) cool.Expr {
	if depth == 0 {
		return g.leaf()
	}
	part := func() cool.Expr { return g.expr(rapid.IntRange(0, depth-1).Draw(g.T, "depth")) }
	switch g.oneOf("binary", "unary", "dispatch", "assign", "let", "call", "if", "while", "block", "case") {
	case "binary":
		return &cool.Binary{Operator: syntax.Name{Text: g.oneOf("-", "<", "*", "=", "+", "/", "<=")}, Left: part(), Right: part()}
	case "unary":
		return &cool.Unary{Operator: g.oneOf("not", "~", "isvoid"), Operand: part()}
	case "dispatch":
		return &cool.Dispatch{Receiver: part(), Static: g.optionalType(), Method: g.name(), Arguments: some(g, 0, part)}
	case "assign":
		return &cool.Assign{Name: g.name(), Value: part()}
	case "let":
		binding := func() *cool.Binding {
			return &cool.Binding{Name: g.name(), Type: g.typeName(), Init: optional(g, part)}
		}
		return &cool.Let{Bindings: some(g, 1, binding), Body: part()}
	case "call":
		return &cool.Dispatch{Method: g.name(), Arguments: some(g, 0, part)}
	case "if":
		return &cool.If{Test: part(), Then: part(), Else: part()}
	case "while":
		return &cool.While{Test: part(), Body: part()}
	case "block":
		return &cool.Block{Body: some(g, 1, part)}
	}
	branch := func() *cool.Branch { return &cool.Branch{Name: g.name(), Type: g.typeName(), Body: part()} }
	return &cool.Case{Subject: part(), Branches: some(g, 1, branch)}
}

func (g trees) leaf() cool.Expr {
	switch g.oneOf("var", "int", "string", "bool", "new") {
	case "var":
		return &cool.Var{Name: g.name().Text}
	case "int":
		return &cool.Int{Digits: g.oneOf("0", "007", "99999999999")}
	case "string":
		return &cool.String{Value: rapid.StringOf(rapid.RuneFrom([]rune("n\\\"\n\t\b\f\r(*-é"))).Draw(g.T, "text")}
	case "bool":
		return &cool.Bool{Value: g.either()}
	}
	return &cool.New{Type: g.typeName()}
}
