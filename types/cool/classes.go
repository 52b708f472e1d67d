package cool

import (
	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// arrangeClasses builds the hierarchy from the first class of each name, and reports nothing. The rule Heading then
// reports each class that was left out, and each parent that is missing or on a cycle.
func (c *checker) arrangeClasses(classes []*ast.Class) {
	headings := []types.Heading{{Name: ast.Object}}
	for _, basic := range basicClasses[1:] {
		headings = append(headings, types.Heading{Name: basic.name, Parent: ast.Object})
	}
	c.Declarations = make(map[string]*ast.Class, len(classes))
	for _, class := range classes {
		if name := class.Name.Text; !isReserved(name) && c.Declarations[name] == nil {
			c.Declarations[name] = class
			headings = append(headings, types.HeadingOf(class.Name, class.Parent))
		}
	}
	c.Classes = types.NewHierarchy(headings, ast.Object)
	named := func(name string) Type { return Type{class: c.Classes.Class(name)} }
	c.object, c.integer, c.text, c.boolean = named(ast.Object), named("Int"), named("String"), named("Bool")
}

func isReserved(name string) bool {
	_, basic := basicClassNamed(name)
	return basic || name == ast.SelfType
}

var headingRule = spec.Declare("cool/type/Heading", `
	C ∉ {SELF_TYPE, Object, IO, Int, String, Bool}    declarations(C) = 1
	P ∈ Classes    P ∉ {Int, String, Bool}    C ∉ ancestors(C)
	---
	⊢ class C inherits P

	The classes form a tree under Object.
	See: Cool manual 3, 3.2 and 8`)

func (c *checker) heading(class *ast.Class) {
	step := c.Apply(headingRule, class.Through(class.Parent))
	defer step.Done()
	name, parent := class.Name, *class.Parent
	if !c.Require(!isReserved(name.Text), name, "%s is built in and cannot be redefined", name) {
		return
	}
	if !c.RequireFirst(name, class, c.Declarations[name.Text]) {
		return
	}
	c.resolveClass(parent, "a parent class")
	basic, _ := basicClassNamed(parent.Text)
	c.Require(!basic.final, parent, "a class cannot inherit from %s", parent)
	c.RequireAcyclic(c.Classes.Class(name.Text), parent)
}

var classRule = spec.Declare("cool/type/Class", `
	O_C, M, C ⊢ featureᵢ ok
	---
	O_C, M, C ⊢ class C inherits P { feature₁; …; featureₙ; } ok

	A class is well typed if its features are, with its own and its inherited attributes in scope.
	See: Cool manual 12.2`)

func (c *checker) classBody(class *ast.Class) {
	step := c.Apply(classRule, class)
	c.class = c.Classes.Class(class.Name.Text)
	for _, feature := range class.Features {
		c.feature(feature)
	}
	step.Done()
}

var mainRule = spec.Declare("cool/type/Main", `
	Main ∈ Classes    main ∈ own-methods(Main)    M(Main, main) = (T)
	---
	M ⊢ program defines main()

	A program starts with (new Main).main(), so that method must exist and take no arguments.
	See: Cool manual 9`)

func (c *checker) main(p *ast.Program) {
	step := c.Apply(mainRule, source.Implied("Main defines main()", p))
	defer step.Done()
	class := c.requireMainClass(p)
	if class == nil {
		return
	}
	for _, feature := range class.Features {
		if m, ok := feature.(*ast.Method); ok && m.Name.Text == "main" {
			c.Require(len(m.Formals) == 0, m.Name, "main must take no parameters")
			return
		}
	}
	inherited, _ := c.methods.Lookup(c.Classes.Class("Main"), "main")
	hint := virginiaAllows(inherited != nil && len(inherited.formals) == 0, "lets it inherit one")
	c.Fail(class.Name, "the class Main must itself define a method main()%s", hint)
}

// requireMainClass is the premise Main ∈ Classes. It returns the declaration, or nil.
func (c *checker) requireMainClass(p *ast.Program) *ast.Class {
	last := p.Classes[len(p.Classes)-1]
	end := source.Span{File: last.File, Start: last.End - 1, End: last.End}
	c.Require(c.Declarations["Main"] != nil, end, "the program ends without defining a class Main")
	return c.Declarations["Main"]
}
