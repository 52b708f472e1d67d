package groo_test

import (
	"testing"

	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/syntaxtest"
)

// The trees have no parentheses at first, so that the printer must find where they are needed.
func TestPrintThenParse(t *testing.T) {
	g := trees{syntaxtest.NewDraw()}
	for range effort.Pick(25, 150) {
		tree := &groo.Program{Decls: syntaxtest.Some(g.Draw, 1, g.decl)}
		text := groo.Print(tree)
		parsed := parser.MustParse(t, text)
		parser.RoundTrip(t, parsed, groo.Print)
		if diff := syntaxtest.Diff(tree, syntax.Rewrite(parsed, withoutParen)); diff != "" {
			t.Fatalf("the tree changed (-printed +parsed):\n%s\nin:\n%s", diff, text)
		}
	}
}

func TestAwkwardTextsRoundTrip(t *testing.T) {
	for _, statement := range []string{
		"x = a == not b",
		"x = a + not b and c",
		"x = -not a",
		"var f = () -> void: if a: b else: c, g = 1",
		"f(() -> void: if a: if b: c else: d else: e)",
		"if f == () -> int: return 1: x",
		"x = f == (int n) -> int:\n      a\n      b",
		"x = not () -> int:\n      a\n      b",
	} {
		parser.RoundTrip(t, parser.MustParse(t, inMethod+statement), groo.Print)
	}
}

func withoutParen(node syntax.Node) syntax.Node {
	if paren, ok := node.(*groo.Paren); ok {
		return paren.Inner
	}
	return node
}

// trees draws any tree that the grammar allows, well typed or not.
type trees struct{ syntaxtest.Draw }

func (g trees) name() syntax.Name { return syntax.Name{Text: g.OneOf("x", "_1", "int", "note", "A")} }

func (g trees) decl() groo.Decl {
	if g.IntN(5) == 0 {
		label := func() *groo.Label {
			return &groo.Label{Name: g.name(), Value: syntaxtest.Optional(g.Draw, g.numeral)}
		}
		return &groo.Enum{Name: g.name(), Labels: syntaxtest.Some(g.Draw, 1, label)}
	}
	return &groo.Class{
		Name: g.name(), Parent: syntaxtest.Optional(g.Draw, func() *syntax.Name { return new(g.name()) }),
		Members: syntaxtest.Some(g.Draw, 1, g.member),
	}
}

func (g trees) member() groo.Member {
	if g.Either() {
		initial := func() groo.Expr { return g.last(2) }
		return &groo.Field{Type: g.annotation(), Name: g.name(), Init: syntaxtest.Optional(g.Draw, initial)}
	}
	return &groo.Method{Result: g.annotation(), Name: g.name(), Params: g.params(), Body: g.block(3)}
}

func (g trees) params() []*groo.Param {
	param := func() *groo.Param { return &groo.Param{Type: g.annotation(), Name: g.name()} }
	return syntaxtest.Some(g.Draw, g.IntN(2), param)
}

func (g trees) annotation() groo.Type {
	switch g.IntN(8) {
	case 0:
		return &groo.TupleType{Elements: syntaxtest.Some(g.Draw, 2, g.annotation)}
	case 1:
		return &groo.FunctionType{From: g.annotation(), To: g.annotation()}
	}
	return &groo.SimpleType{Name: g.name().Text}
}

func (g trees) block(depth int) []groo.Stmt {
	return syntaxtest.Some(g.Draw, 1, func() groo.Stmt { return g.stmt(g.IntN(depth + 1)) })
}

func (g trees) stmt(depth int) groo.Stmt {
	if depth == 0 {
		return &groo.ExprStmt{Expr: g.expr(3)}
	}
	inner := func() []groo.Stmt { return g.block(depth - 1) }
	last := func() groo.Expr { return g.last(depth - 1) }
	switch g.OneOf("var", "if", "while", "return") {
	case "var":
		initialised := func() *groo.VarDecl { return &groo.VarDecl{Name: g.name(), Init: g.expr(2)} }
		first := syntaxtest.Some(g.Draw, 0, initialised)
		final := &groo.VarDecl{Name: g.name(), Init: syntaxtest.Optional(g.Draw, last)}
		return &groo.DeclStmt{Decls: append(first, final)}
	case "if":
		return &groo.If{Test: g.expr(2), Then: inner(), Else: syntaxtest.Optional(g.Draw, inner)}
	case "while":
		return &groo.While{Test: g.expr(2), Body: inner()}
	}
	return &groo.Return{Value: syntaxtest.Optional(g.Draw, last)}
}

// last draws an expression that ends its line, and so can end in a block.
func (g trees) last(depth int) groo.Expr {
	if g.Either() {
		return g.expr(3)
	}
	return &groo.Function{Params: g.params(), Result: g.annotation(), Body: g.block(depth)}
}

func (g trees) expr(depth int) groo.Expr {
	if depth == 0 {
		return g.leaf()
	}
	part := func() groo.Expr { return g.expr(g.IntN(depth)) }
	switch g.OneOf("binary", "binary", "unary", "attribute", "assign", "call", "function") {
	case "binary":
		operator := syntax.Name{Text: g.OneOf("or", "&&", "==", "<", ">>", "-", "%")}
		return &groo.Binary{Operator: operator, Left: part(), Right: part()}
	case "unary":
		return &groo.Unary{Operator: syntax.Name{Text: g.OneOf("not", "!", "-")}, Operand: part()}
	case "attribute":
		return &groo.Attribute{Object: part(), Name: g.name()}
	case "assign":
		return &groo.Assign{Target: &groo.Attribute{Object: part(), Name: g.name()}, Value: part()}
	case "call":
		return &groo.Call{Callee: part(), Args: syntaxtest.Some(g.Draw, g.IntN(2), part)}
	}
	return &groo.Function{
		Params: g.params(), Result: g.annotation(),
		Body: []groo.Stmt{&groo.Return{Value: syntaxtest.Optional(g.Draw, part)}},
	}
}

func (g trees) numeral() *groo.Int {
	return &groo.Int{Digits: g.OneOf("0", "007", "99999999999999999999")}
}

func (g trees) leaf() groo.Expr {
	switch g.OneOf("var", "int", "float", "string", "bool") {
	case "var":
		return &groo.Var{Name: g.name().Text}
	case "int":
		return g.numeral()
	case "float":
		return &groo.Float{Digits: g.OneOf("0.50", "12.0")}
	case "string":
		return &groo.String{Value: g.OneOf("", "if", "\\n\"\n\t", "# é")}
	}
	return &groo.Bool{Value: g.Either()}
}
