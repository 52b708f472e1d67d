package tard_test

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/tard"
)

func TestPrintThenParse(t *testing.T) {
	programs := rapid.Custom(func(t *rapid.T) *tard.Program {
		main := &tard.Function{Result: tard.VoidType, Name: syntax.Name{Text: "main"}, Body: blocks(4).Draw(t, "body")}
		return &tard.Program{Functions: []*tard.Function{main}}
	})
	for seed := range 300 {
		parser.RoundTrip(t, programs.Example(seed), tard.Print)
	}
}

func oneOf(t *rapid.T, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, "word") }

func blocks(depth int) *rapid.Generator[*tard.Block] {
	statements := rapid.Custom(func(t *rapid.T) tard.Statement {
		if oneOf(t, "expression", "expression", "declaration") == "declaration" {
			return &tard.Declaration{Type: tard.Type(oneOf(t, "void", "int", "string")), Name: syntax.Name{Text: "_x"}}
		}
		return expr(t, depth)
	})
	return rapid.Custom(func(t *rapid.T) *tard.Block {
		drawn := rapid.SliceOfN(statements, 0, 3).Draw(t, "statements")
		return &tard.Block{Statements: append([]tard.Statement(nil), drawn...)}
	})
}

// expr draws any tree that the grammar allows, well typed or not.
func expr(t *rapid.T, depth int) tard.Expr {
	if depth == 0 {
		return atom(t)
	}
	part := func() tard.Expr { return expr(t, depth-1) }
	switch oneOf(t, "binary", "if-else", "if", "unary", "assign", "while", "block", "write", "atom") {
	case "binary":
		operator := syntax.Name{Text: oneOf(t, "-", "&&", "<", "/", "||", "==", "+", "*")}
		return &tard.Binary{Operator: operator, Left: part(), Right: part()}
	case "if-else":
		return &tard.If{Test: atom(t), Then: part(), Else: part()}
	case "if":
		return &tard.If{Test: part(), Then: part()}
	case "unary":
		return &tard.Unary{Operator: oneOf(t, "-", "!", "+"), Operand: part()}
	case "assign":
		return &tard.Assign{Target: &tard.Var{Name: "x"}, Value: part()}
	case "while":
		return &tard.While{Test: atom(t), Body: part()}
	case "block":
		return blocks(depth-1).Draw(t, "block")
	case "write":
		return &tard.Write{Arguments: []tard.Expr{part(), part()}}
	}
	return atom(t)
}

func atom(t *rapid.T) tard.Expr {
	return rapid.SampledFrom([]tard.Expr{
		&tard.String{Value: rapid.StringOf(rapid.RuneFrom([]rune("\\\"'n1 \n\r\x00\x7féǿ"))).Draw(t, "string")},
		&tard.Char{Value: oneOf(t, "a", `\`, `"`, "\n")},
		&tard.Var{Name: "iffy"},
		&tard.Int{Digits: "007"},
		&tard.Bool{Value: true},
		&tard.Read{Targets: []*tard.Var{{Name: "x"}, {Name: "y"}}},
	}).Draw(t, "atom")
}
