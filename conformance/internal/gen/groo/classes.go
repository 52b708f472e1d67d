// Package groo writes random groo programs.
//
// The classes and their signatures are planned first, and then the bodies are built
// to fit, as trees. A method calls only those planned before it, or itself with a
// smaller first argument, and every loop counts up to a constant. The programs keep to
// the report's own grammar, in which an anonymous function must be the right side of an =.
package groo

import (
	"slices"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/groo"
)

type field struct {
	variable
	owner check.Class
	unset bool // it has no initialiser, so only main uses it
}

type method struct {
	name      string
	owner     check.Class // the first to define it
	signature *check.Function
	recursive bool // the first parameter bounds the recursion
}

type generator struct {
	*gen.Chooser
	classes      []check.Class // parents first, and MainClass last
	fields       []field
	methods      []*method
	labels       []ast.Expr
	logs         map[string]string // the methods of Log that the program uses
	probeClasses string

	context
}

func write(c *gen.Chooser) string {
	g := &generator{Chooser: c, logs: map[string]string{}}
	g.planClasses()
	for i, class := range g.classes {
		g.planMembers(class, g.classes[:i])
	}
	var decls []ast.Decl
	if g.Uses("enums") {
		decls = append(decls, g.enum())
	}
	decls = append(decls, syntax.Map(g.classes, g.class)...)
	text := ast.Print(&ast.Program{Decls: gen.Shuffled(c, decls)})
	return text + g.probeClasses + g.logClass() + g.illFormedDeclaration()
}

func (g *generator) planClasses() {
	var headings []types.Heading
	for i, name := range append([]string{"A", "B", "C"}[:g.Below(4)], check.MainClass) {
		heading := types.Heading{Name: name}
		if i > 0 && g.Uses("inheritance") && !g.OneIn(4) {
			heading.Parent = headings[g.Below(i)].Name
		}
		headings = append(headings, heading)
	}
	hierarchy := types.NewHierarchy(headings, "")
	g.classes = syntax.Map(headings, func(h types.Heading) check.Class {
		return check.Class{Class: hierarchy.Class(h.Name)}
	})
}

// planMembers gives fields only the types of earlier classes, so that making an object ends.
func (g *generator) planMembers(class check.Class, earlier []check.Class) {
	g.creatable = earlier
	for range g.Below(3) {
		g.fields = append(g.fields, field{variable{name: g.Name("a"), declared: g.someType()}, class, g.OneIn(6)})
	}
	g.creatable = g.classes[:len(g.classes)-1]
	for range g.Below(3) {
		m := &method{name: g.Name("m"), owner: class, signature: g.signature(g.someType)}
		m.recursive = g.Uses("recursion") && g.OneIn(5)
		if m.recursive {
			m.signature.Params = append([]check.Type{check.Int}, m.signature.Params...)
		}
		g.methods = append(g.methods, m)
	}
}

func (g *generator) enum() ast.Decl {
	enum, free := &ast.Enum{Name: name("E")}, 0
	for range g.Between(1, 4) {
		label := &ast.Label{Name: name(g.Name("L"))}
		if g.OneIn(3) {
			free += g.Below(3)
			label.Value = numeral(free)
		}
		free++
		enum.Labels, g.labels = append(enum.Labels, label), append(g.labels, dot(named("E"), label.Name.Text))
	}
	return enum
}

func (g *generator) class(class check.Class) ast.Decl {
	decl := &ast.Class{Name: name(class.Name)}
	if class.Parent != nil {
		decl.Parent = new(name(class.Parent.Name))
	}
	g.context = context{self: class, creatable: g.classes[:slices.Index(g.classes, class)], midLine: true}
	g.callable = gen.Where(g.methods[:min(1, len(g.methods))], func(m *method) bool {
		return m.owner != class || g.OneIn(3)
	})
	for _, f := range gen.Where(g.fields, func(f field) bool { return class.Extends(f.owner.Class) }) {
		if f.owner == class {
			decl.Members = append(decl.Members, g.field(f))
		}
		if !f.unset {
			g.scope = append(g.scope, f.variable)
		}
	}
	g.creatable = g.classes[:len(g.classes)-1]
	for i, m := range g.methods {
		g.callable = g.methods[:i]
		if m.owner == class || class.Extends(m.owner.Class) && g.OneIn(2) {
			decl.Members = append(decl.Members, g.method(m))
		}
	}
	g.callable = g.methods
	if class.Name == check.MainClass {
		decl.Members = append(decl.Members, g.main())
	} else if decl.Members == nil {
		decl.Members = append(decl.Members, &ast.Field{Type: annotation(check.Int), Name: name(g.Name("a"))})
	}
	return decl
}

func (g *generator) field(f field) ast.Member {
	member := &ast.Field{Type: annotation(f.declared), Name: name(f.name)}
	if !f.unset {
		member.Init = gen.Within(g.Chooser, 2, func() ast.Expr {
			return g.rightSide("a field's initialiser conforms", f.declared).Expr
		})
	}
	return member
}

func (g *generator) method(m *method) ast.Member {
	params, body := g.function(m.signature, func(params []variable) {
		if m.recursive {
			g.recursion(m, params)
		}
		g.statements(0, 2, 3)
	})
	return &ast.Method{Result: annotation(m.signature.Result), Name: name(m.name), Params: params, Body: body}
}

// recursion uses the counter after the inner call, which shows whether each call has its own.
func (g *generator) recursion(m *method, params []variable) {
	g.scope[len(g.scope)-len(params)].fixed = true
	counter := named(params[0].name)
	g.emit(&ast.If{Test: binary(counter, "<=", numeral(0)), Then: g.block(g.returnStmt)})
	args := append([]ast.Expr{binary(counter, "-", numeral(1))}, g.args(m.signature.Params[1:])...)
	g.print(phrase{call(named(m.name), args...), m.signature.Result})
	g.print(phrase{counter, check.Int})
}

func (g *generator) main() ast.Member {
	signature := &check.Function{Result: gen.Pick(g.Chooser, check.Int, check.Int, check.Void)}
	_, body := g.function(signature, func([]variable) {
		g.result = nil // An early return would hide the rest.
		g.statements(2, 4, 5)
		g.failure()
		for _, class := range g.classes {
			g.exercise(class)
		}
		g.probeClasses = g.probe()
		g.statements(0, 2, 3)
		g.do(call(named("prints"), &ast.String{Value: "end\n"}))
	})
	return &ast.Method{Result: annotation(signature.Result), Name: name(g.mainName()), Body: body}
}

// exercise prints what an object holds and answers, through a variable that may have an ancestor's type.
func (g *generator) exercise(class check.Class) {
	declared := gen.Pick(g.Chooser, gen.Where(g.classes, func(c check.Class) bool { return class.Extends(c.Class) })...)
	object := g.declare(construct(declared))
	if declared != class {
		g.do(assign(object, construct(class).Expr))
	}
	asked := gen.Where(g.methods, func(m *method) bool { return declared.Extends(m.owner.Class) && !g.OneIn(3) })
	for _, m := range asked {
		g.print(gen.Within(g.Chooser, 2, func() phrase { return g.callOn(dot(object, m.name), m) }))
	}
	for _, f := range gen.Where(g.fields, func(f field) bool { return declared.Extends(f.owner.Class) && g.OneIn(2) }) {
		if f.unset && !g.Fails("a field has no value") {
			g.do(assign(dot(object, f.name),
				gen.Within(g.Chooser, 1, func() phrase { return g.expr(f.declared) }).Expr))
		}
		g.print(phrase{dot(object, f.name), f.declared})
	}
}
