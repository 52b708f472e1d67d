package groo

import (
	"github.com/sem-lang/sem/conformance/internal/gen"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

// operand is expr at a place where the premise named, if any, asks for the type.
func (g *generator) operand(premise string, want check.Type) phrase {
	if premise == "" || !g.Breaks(premise) {
		return g.expr(want)
	}
	if class, ok := want.(check.Class); ok && class.Parent != nil {
		return phrase{call(named(class.Parent.Name)), want}
	}
	others := gen.Where([]check.Type{check.Int, check.Float, check.Bool, check.String},
		func(t check.Type) bool { return t != want })
	return phrase{g.literal(gen.Pick(g.Chooser, others...)), want}
}

// takenName is a name that is in scope.
func (g *generator) takenName() string {
	if len(g.scope) == 0 || g.OneIn(4) {
		return check.MainClass
	}
	return gen.Pick(g.Chooser, g.scope...).name
}

func (g *generator) illFormedStatement() {
	switch {
	case g.Breaks("a name is in scope"):
		g.do(named("missing"))
	case g.Breaks("a variable's scope ends with its block"):
		var inner ast.Expr
		g.emit(&ast.If{Test: g.literal(check.Bool), Then: g.block(func() { inner = g.declare(g.atom(check.Int)) })})
		g.do(inner)
	case g.Breaks("a variable's name is new"):
		again := &ast.DeclStmt{Decls: []*ast.VarDecl{{Name: name(g.takenName()), Init: numeral(0)}}}
		g.emit(&ast.If{Test: g.literal(check.Bool), Then: []ast.Stmt{again}})
	case g.Breaks("a parameter's name is new"):
		param := &ast.Param{Type: annotation(check.Int), Name: name(g.takenName())}
		g.do(&ast.Function{
			Params: []*ast.Param{param}, Result: annotation(check.Void), Body: []ast.Stmt{&ast.Return{}},
		})
	case g.Breaks("the operand suits a unary operator"):
		g.do(gen.Pick(g.Chooser, unary("-", g.literal(check.Bool)), unary("not", numeral(1)),
			unary("!", g.literal(check.String))))
	case g.Breaks("a callee is a function"):
		g.do(call(g.atom(check.Int).Expr))
	case g.Breaks("each parameter has an argument"):
		g.do(call(named("prints")))
	case g.Breaks("only an object has members"):
		g.do(dot(g.atom(check.String).Expr, "length"))
	case g.Breaks("the name after a dot is a member"):
		g.do(dot(construct(g.self).Expr, "prints"))
	case g.Breaks("a class is read-only"):
		g.do(assign(named(g.self.Name), named(g.self.Name)))
	case len(g.labels) > 0 && g.Breaks("the name after an enum is a label"):
		g.do(dot(named("E"), "Missing"))
	case len(g.labels) > 0 && g.Breaks("a label is read-only"):
		g.do(assign(gen.Pick(g.Chooser, g.labels...), numeral(0)))
	}
}

func (g *generator) mainName() string {
	if g.Breaks("MainClass has a main") {
		return "start"
	}
	return check.Main
}

const (
	parentClass = "class P:\n  int n\n  P m(int k):\n    return P()\n"
	heirClass   = parentClass + "class Q extends P:\n"
)

var illFormedDeclarations = []struct{ premise, text string }{
	{"a type is declared once", parentClass + parentClass},
	{"a parent exists", "class P extends Missing:\n  int n\n"},
	{"a parent is a class", "enum P:\n  One\nclass Q extends P:\n  int n\n"},
	{"inheritance has no cycle", "class P extends Q:\n  int n\nclass Q extends P:\n  int k\n"},
	{"a type exists", "class P:\n  (int, Missing) -> int f\n"},
	{"a field is declared once", parentClass + "  int n\n"},
	{"a method is declared once", parentClass + "  void m():\n    return\n"},
	{"a field is not inherited too", heirClass + "  int n = 1\n"},
	{"an override keeps its parameters", heirClass + "  P m(bool k):\n    return P()\n"},
	{"an override keeps its result", heirClass + "  Q m(int k):\n    return Q()\n"},
	{"a method is read-only", parentClass + "  void f():\n    m = m\n"},
	{"a function's result is covariant", heirClass + "  void -> Q f = P\n"},
	{"a function's parameter is contravariant", heirClass + "  P -> void f = g\n  void g(Q q):\n    return\n"},
	{"a label is declared once", "enum P:\n  One\n  One\n"},
	{"labels rise", "enum P:\n  One = 2\n  Two = 2\n"},
}

func (g *generator) illFormedDeclaration() string {
	for _, declaration := range illFormedDeclarations {
		if g.Breaks(declaration.premise) {
			return "\n" + declaration.text
		}
	}
	return ""
}

// failure may emit an operation that fails. The places that leave a variable unset offer themselves.
func (g *generator) failure() {
	operate := func(operator string, right ast.Expr) {
		g.print(phrase{binary(g.atom(check.Int).Expr, operator, right), check.Int})
	}
	switch {
	case g.Fails("division by zero"):
		operate(gen.Pick(g.Chooser, "/", "%"), numeral(0))
	case g.Fails("a negative shift"):
		operate(gen.Pick(g.Chooser, "<<", ">>"), unary("-", numeral(1)))
	}
}
