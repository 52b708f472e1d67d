package groo

import (
	"github.com/sem-lang/sem/conformance/internal/gen"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

type variable struct {
	name     string
	declared check.Type
	fixed    bool // a counter, which nothing else may assign to
}

// A context is what the code being written may use.
type context struct {
	self      check.Class
	scope     []variable
	callable  []*method
	creatable []check.Class
	result    check.Type // nil where a return is not wanted
	body      []ast.Stmt // of the innermost block, so far
	// midLine says that no statement can be put before the expression being written, as a new function needs.
	midLine bool
}

func (g *generator) emit(s ast.Stmt) { g.body = append(g.body, s) }
func (g *generator) do(e ast.Expr)   { g.emit(&ast.ExprStmt{Expr: e}) }

// block gathers what fill emits.
func (g *generator) block(fill func()) []ast.Stmt {
	defer func(outer context) { g.context = outer }(g.context)
	g.body, g.midLine = nil, false
	fill()
	if g.body == nil {
		g.printSerial()
	}
	return g.body
}

func (g *generator) function(signature *check.Function, fill func(params []variable)) ([]*ast.Param, []ast.Stmt) {
	var params []*ast.Param
	body := g.block(func() {
		first := len(g.scope)
		for _, t := range signature.Params {
			param := variable{name: g.Name("p"), declared: t}
			params = append(params, &ast.Param{Type: annotation(t), Name: name(param.name)})
			g.scope = append(g.scope, param)
		}
		g.result = signature.Result
		fill(g.scope[first:])
		g.result = signature.Result
		if g.result != check.Void && !g.Breaks("a function ends with a return") {
			g.returnStmt()
		}
	})
	return params, body
}

func (g *generator) statements(least, most, budget int) {
	for range g.Between(least, most) {
		gen.Within(g.Chooser, budget, g.statement)
	}
}

// A done is the result of a form that only emits.
type done struct{}

func emitting(feature string, weight int, emit func()) gen.Form[done] {
	return gen.Option(feature, weight, func() done { emit(); return done{} })
}

func (g *generator) statement() done {
	g.illFormedStatement()
	targets := gen.Where(g.scope, func(v variable) bool { return !v.fixed })
	return gen.Choose(g.Chooser, func() done { g.printSomething(); return done{} },
		emitting("", 3, g.printSomething),
		emitting("", 2, g.declaration),
		emitting("lists of variables", 1, g.declarationList),
		emitting("inference", 1, g.lateDeclaration),
		emitting("assignment", 3, func() { g.assignment(gen.Pick(g.Chooser, targets...)) }).If(len(targets) > 0),
		emitting("if", 3, g.conditional),
		emitting("while", 2, g.loop),
		emitting("functions", 1, g.closureInLoop).If(g.Allows("while")),
	)
}

func (g *generator) printSomething() { g.print(g.expr(g.someType())) }

func (g *generator) printSerial() { g.print(phrase{numeral(g.Serial("mark")), check.Int}) }

var printers = map[check.Type]string{
	check.Int: "printi", check.Float: "printf", check.Bool: "printb", check.String: "prints",
}

// print shows a value, or what can be seen of an object or a function.
func (g *generator) print(p phrase) {
	switch t := p.static.(type) {
	case *check.Function:
		g.print(phrase{call(p.Expr, g.args(t.Params)...), t.Result})
		return
	case check.Class:
		visible := gen.Where(g.fields, func(f field) bool { return t.Extends(f.owner.Class) && !f.unset })
		if len(visible) > 0 {
			f := gen.Pick(g.Chooser, visible...)
			g.print(phrase{dot(p.Expr, f.name), f.declared})
			return
		}
	}
	if printers[p.static] == "" {
		g.do(p.Expr)
		return
	}
	switch {
	case g.Portable && p.static == check.Int:
		g.do(g.log("note", p.Expr))
	case g.Portable && p.static == check.Bool:
		g.do(g.log("truth", p.Expr))
	default:
		g.do(call(named(printers[p.static]), p.Expr))
	}
	g.do(call(named("prints"), &ast.String{Value: " "}))
}

func (g *generator) declaration() { g.declare(g.rightSide("", g.someType())) }

// declare emits a new variable, and returns a use of it.
func (g *generator) declare(init phrase) ast.Expr {
	d := g.varDecl(init)
	g.emit(&ast.DeclStmt{Decls: []*ast.VarDecl{d}})
	return named(d.Name.Text)
}

func (g *generator) varDecl(init phrase) *ast.VarDecl {
	v := variable{name: g.Name("x"), declared: init.static}
	g.scope = append(g.scope, v)
	return &ast.VarDecl{Name: name(v.name), Init: init.Expr}
}

func (g *generator) declarationList() {
	g.midLine = true
	decls := gen.Several(g.Chooser, 2, 3, func() *ast.VarDecl { return g.varDecl(g.expr(g.plainType())) })
	g.midLine = false
	g.emit(&ast.DeclStmt{Decls: decls})
}

// lateDeclaration gives variables their types by assigning to them.
func (g *generator) lateDeclaration() {
	decls := gen.Several(g.Chooser, 1, 2, func() *ast.VarDecl { return &ast.VarDecl{Name: name(g.Name("x"))} })
	g.emit(&ast.DeclStmt{Decls: decls})
	for _, d := range decls {
		if g.Fails("a variable has no value") {
			g.do(named(d.Name.Text))
		}
		value := g.rightSide("", g.someType())
		g.do(assign(named(d.Name.Text), value.Expr))
		g.scope = append(g.scope, variable{name: d.Name.Text, declared: value.static})
	}
}

func (g *generator) assignment(v variable) {
	g.do(assign(named(v.name), g.rightSide("an assigned value conforms", v.declared).Expr))
	if g.OneIn(2) {
		g.print(phrase{named(v.name), v.declared})
	}
}

func (g *generator) conditional() {
	s := &ast.If{Test: g.operand("the test of an if is a bool", check.Bool).Expr}
	s.Then = g.block(g.branch)
	if g.Allows("else") && g.OneIn(2) {
		s.Else = g.block(g.branch)
	}
	g.emit(s)
}

func (g *generator) branch() {
	g.statement()
	if g.result != nil && g.OneIn(2) {
		g.returnStmt()
	}
}

func (g *generator) returnStmt() {
	if g.result == check.Void && !g.Breaks("a void function returns nothing") || g.Breaks("a return has a value") {
		g.emit(&ast.Return{})
		return
	}
	if g.result == check.Void {
		g.emit(&ast.Return{Value: numeral(0)})
		return
	}
	g.emit(&ast.Return{
		Value: gen.Within(g.Chooser, 3, func() phrase { return g.operand("a returned value conforms", g.result) }).Expr,
	})
}

func (g *generator) loop() { g.count(g.branch) }

// count emits a loop that makes up to three turns.
func (g *generator) count(body func()) {
	counter := g.declare(phrase{numeral(0), check.Int})
	g.scope[len(g.scope)-1].fixed = true
	test := binary(counter, g.Among("<", "<=", "!="), numeral(g.Below(3)))
	if g.Breaks("the test of a loop is a bool") {
		test = counter
	}
	g.emit(&ast.While{Test: test, Body: g.block(func() {
		g.do(assign(counter, binary(counter, "+", numeral(1))))
		body()
	})})
}

// closureInLoop calls the closure of one turn in the next, which shows whether each turn has its own variables.
func (g *generator) closureInLoop() {
	giving := func(result ast.Expr) ast.Expr {
		return &ast.Function{Result: annotation(check.Int), Body: []ast.Stmt{&ast.Return{Value: result}}}
	}
	previous := g.declare(phrase{giving(numeral(0)), &check.Function{Result: check.Int}})
	g.count(func() {
		counter := named(g.scope[len(g.scope)-1].name)
		own := g.declare(phrase{binary(counter, "*", numeral(10)), check.Int})
		g.print(phrase{call(previous), check.Int})
		g.do(assign(previous, giving(binary(own, "+", counter))))
	})
}
