package cool_test

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/syntaxtest"
)

func TestPrintThenParse(t *testing.T) {
	g := trees{syntaxtest.NewDraw()}
	for range 300 {
		parser.RoundTrip(t, &cool.Program{Classes: syntaxtest.Some(g.Draw, 1, g.class)}, cool.Print)
	}
}

// trees draws any tree that the grammar allows, well typed or not.
type trees struct{ syntaxtest.Draw }

func (g trees) name() syntax.Name     { return syntax.Name{Text: g.OneOf("x", "self", "iF_1", "truely")} }
func (g trees) typeName() syntax.Name { return syntax.Name{Text: g.OneOf("A", "SELF_TYPE", "True")} }

func (g trees) optionalType() *syntax.Name {
	return syntaxtest.Optional(g.Draw, func() *syntax.Name { return new(g.typeName()) })
}

func (g trees) class() *cool.Class {
	return &cool.Class{Name: g.typeName(), Parent: g.optionalType(), Features: syntaxtest.Some(g.Draw, 0, g.feature)}
}

func (g trees) feature() cool.Feature {
	body := func() cool.Expr { return g.expr(4) }
	if g.Either() {
		return &cool.Attribute{Name: g.name(), Type: g.typeName(), Init: syntaxtest.Optional(g.Draw, body)}
	}
	formal := func() *cool.Formal { return &cool.Formal{Name: g.name(), Type: g.typeName()} }
	return &cool.Method{Name: g.name(), Formals: syntaxtest.Some(g.Draw, 0, formal), Result: g.typeName(), Body: body()}
}

func (g trees) expr(depth int) cool.Expr {
	if depth == 0 {
		return g.leaf()
	}
	part := func() cool.Expr { return g.expr(g.IntN(depth)) }
	switch g.OneOf("binary", "unary", "dispatch", "assign", "let", "call", "if", "while", "block", "case") {
	case "binary":
		operator := syntax.Name{Text: g.OneOf("-", "<", "*", "=", "+", "/", "<=")}
		return &cool.Binary{Operator: operator, Left: part(), Right: part()}
	case "unary":
		return &cool.Unary{Operator: g.OneOf("not", "~", "isvoid"), Operand: part()}
	case "dispatch":
		return &cool.Dispatch{
			Receiver: part(), Static: g.optionalType(), Method: g.name(), Arguments: syntaxtest.Some(g.Draw, 0, part),
		}
	case "assign":
		return &cool.Assign{Name: g.name(), Value: part()}
	case "let":
		binding := func() *cool.Binding {
			return &cool.Binding{Name: g.name(), Type: g.typeName(), Init: syntaxtest.Optional(g.Draw, part)}
		}
		return &cool.Let{Bindings: syntaxtest.Some(g.Draw, 1, binding), Body: part()}
	case "call":
		return &cool.Dispatch{Method: g.name(), Arguments: syntaxtest.Some(g.Draw, 0, part)}
	case "if":
		return &cool.If{Test: part(), Then: part(), Else: part()}
	case "while":
		return &cool.While{Test: part(), Body: part()}
	case "block":
		return &cool.Block{Body: syntaxtest.Some(g.Draw, 1, part)}
	}
	branch := func() *cool.Branch { return &cool.Branch{Name: g.name(), Type: g.typeName(), Body: part()} }
	return &cool.Case{Subject: part(), Branches: syntaxtest.Some(g.Draw, 1, branch)}
}

func (g trees) leaf() cool.Expr {
	switch g.OneOf("var", "int", "string", "bool", "new") {
	case "var":
		return &cool.Var{Name: g.name().Text}
	case "int":
		return &cool.Int{Digits: g.OneOf("0", "007", "99999999999")}
	case "string":
		character := func() string { return g.OneOf("n", `\`, `"`, "\n", "\t", "\b", "\f", "\r", "(*", "--", "é") }
		return &cool.String{Value: strings.Join(syntaxtest.Some(g.Draw, 0, character), "")}
	case "bool":
		return &cool.Bool{Value: g.Either()}
	}
	return &cool.New{Type: g.typeName()}
}
