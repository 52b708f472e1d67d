// Package grace applies Grace's static rules to a desugared program.
//
// Grace checks types as it runs, so these rules are about names and composition. The judgement
// Γ ⊢ s says that the phrase s is well formed in the chain of scopes Γ, and Γ ⊢ e ⇒ d that the implicit
// request e stands for the declaration d. An object's scope also holds what it inherits, so the
// checker works out the attributes of each parent from the text alone (manifest.go).
//
// Scopes and objects are built on demand and report nothing. The rules then visit each phrase once, in order.
//
// Terms:
//
//   - An attribute is a method, a field or a type of an object. A temporary is a def or a var of a method or a block.
//   - To reuse an object is to inherit from it or to use it as a trait. It is then a parent, and the other its heir.
//   - An expression is manifest if the text alone says which constructor makes its object. It is fresh if it makes a
//     new object each time, as a parent must (manifest.go).
//   - A marker is a declaration with no body, such as a required method. It gives way to any other of its name.
//   - A default method is one that every object has from graceObject, unless it declares or reuses another.
//   - The target of an implicit request is the declaration that it stands for, with the holder: the object to ask.
//   - An outline is the first line of a method or a type of the library, whose body is parsed only if a program needs
//     it (loading.go).
//
// Package static applies the type rules afterwards, to the modules that ask for them.
package grace

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// Checked is a program that has passed, with what lowering needs to know of it.
type Checked struct {
	Edition  ast.Edition
	Standard *Object   // the standard dialect
	Defaults *Object   // graceObject, whose methods every object has
	Modules  []*Module // in order of initialisation, so the main one is last

	// Targets says what each implicit request stands for.
	Targets map[*ast.Request]Target
	// Objects gives the object that each constructor makes, and that each self, Self and outer denotes.
	Objects map[ast.Expr]*Object
	// Declared gives the declaration that each variable, method, type and import makes.
	Declared map[ast.Statement]*Declaration
	// UserMethods has the name of every attribute that the user's objects declare.
	UserMethods map[string]bool

	world     World
	loaded    map[string]*Module
	loading   []*Module
	scopes    map[source.Located]*scope
	inherited map[string]legacy // the names declared by the objects that have been reused

	defaultNames []string // those of the default methods that dialects declare
}

// A Meaning is what a derivation shows as the result of an implicit request.
type Meaning string

func (m Meaning) String() string { return string(m) }

type checker struct {
	*Checked
	types.Judge[Meaning]
	scope *scope
}

// Check loads the modules that a program needs, and applies the static rules to them all.
func Check(main *ast.Module, world World, watchers types.Watchers) (*Checked, source.Diagnostics) {
	c := &checker{Checked: &Checked{
		Edition: world.Edition, world: world,
		Targets: map[*ast.Request]Target{}, Objects: map[ast.Expr]*Object{}, Declared: map[ast.Statement]*Declaration{},
		UserMethods: map[string]bool{}, loaded: map[string]*Module{},
		scopes: map[source.Located]*scope{}, inherited: map[string]legacy{},
	}}
	c.Watchers, c.Environment = watchers, func() []spec.Binding { return c.scope.bindings() }
	c.loadStandard()
	c.module(userModule(main))
	return c.Checked, c.Diagnostics
}

// Complete parses and checks a declaration of the library that has so far been only an outline.
func (p *Checked) Complete(d *Declaration) source.Diagnostics {
	if d.completed { // Package static may have needed it before the run does.
		return nil
	}
	d.completed = true
	c := &checker{Checked: p, scope: d.scope}
	c.statement(p.node(d))
	return c.Diagnostics
}

func (c *checker) within(inner *scope, check func()) {
	outer := c.scope
	c.scope = inner
	check()
	c.scope = outer
}

func (c *checker) statement(statement ast.Statement) {
	switch s := statement.(type) {
	case *ast.Variable:
		c.variable(s)
	case *ast.Method:
		c.method(s)
	case *ast.TypeDeclaration:
		c.typeDeclaration(s)
	case *ast.Reuse:
		c.reuse(s)
	case *ast.Return:
		c.returnStatement(s)
	case *ast.Import:
		c.importStatement(s)
	case *ast.Dialect:
		c.misplacedDialect(s)
	case ast.Expr:
		c.expr(s)
	}
}

// expr derives Γ ⊢ e. A type or a value that the program leaves out is nil, and has no step.
func (c *checker) expr(expr ast.Expr) {
	switch e := expr.(type) {
	case nil:
	case *ast.Request:
		c.request(e)
	case *ast.Object:
		if e.Trait {
			c.trait(e)
		} else {
			c.object(e)
		}
	case *ast.Block:
		c.block(e)
	case *ast.Interface:
		c.interfaceLiteral(e)
	case *ast.Sequence:
		c.sequence(e)
	case *ast.Self, *ast.SelfType:
		c.self(e)
	case *ast.Outer:
		c.outer(e)
	default:
		c.literal(e)
	}
}

func (c *checker) exprs(es []ast.Expr) {
	for _, e := range es {
		c.expr(e)
	}
}

func (c *checker) statements(body []ast.Statement) {
	for _, s := range body {
		c.statement(s)
	}
}
