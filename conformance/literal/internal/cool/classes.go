package cool

import (
	"iter"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// A class is what one class declares itself.
type class struct {
	name     syntax.Name
	parent   term.Name
	phrase   term.Term
	features term.List

	attributes []attribute
	methods    map[term.Name]*implementation
}

type attribute struct {
	name, declared term.Name
	initialiser    term.Term // the assignment of its initial value, or nil
}

type implementation struct {
	formals term.List
	types   term.List // of the formals, and then of the result
	body    term.Term
}

func newClass(declared *ast.Class) *class {
	c := &class{name: declared.Name, parent: term.Name(declared.Parent.Text), phrase: classPhrase(declared)}
	c.features, c.methods = c.phrase.(*term.Node).Parts[2].(term.List), map[term.Name]*implementation{}
	for i, feature := range declared.Features {
		parts := c.features[i].(*term.Node).Parts
		last := parts[len(parts)-1]
		switch f := feature.(type) {
		case *ast.Attribute:
			c.addAttribute(f, last)
		case *ast.Method:
			c.addMethod(f, last.(*term.Node))
		}
	}
	return c
}

func (c *class) addAttribute(declared *ast.Attribute, value term.Term) {
	a := attribute{name: term.Name(declared.Name.Text), declared: term.Name(declared.Type.Text)}
	if declared.Init != nil {
		a.initialiser = assignment.Of(a.name, value).From(declared).BodyOf("new " + c.name.Text)
	}
	c.attributes = append(c.attributes, a)
}

func (c *class) addMethod(declared *ast.Method, body *term.Node) {
	m := &implementation{body: body.BodyOf(c.name.Text + "." + declared.Name.Text)}
	for _, f := range declared.Formals {
		m.formals, m.types = append(m.formals, term.Name(f.Name.Text)), append(m.types, term.Name(f.Type.Text))
	}
	m.types = append(m.types, term.Name(declared.Result.Text))
	c.methods[term.Name(declared.Name.Text)] = m
}

// basicClasses returns the classes of the manual's section 8. Each of their methods has a built-in body.
func basicClasses() map[term.Name]*class {
	classes := map[term.Name]*class{ast.Object: {methods: map[term.Name]*implementation{}}}
	for _, name := range []term.Name{"IO", "Int", "Bool", "String"} {
		classes[name] = &class{parent: ast.Object, methods: map[term.Name]*implementation{}}
	}
	library := &source.File{Name: "basic classes", Library: true}
	for name, basic := range basicMethods() {
		m := &implementation{formals: basic.formals, types: basic.types}
		m.body = basicBody(name, library).BodyOf(string(basic.class + "." + name))
		classes[basic.class].methods[name] = m
	}
	return classes
}

func basicBody(f term.Name, library *source.File) *term.Node {
	body := builtIn.Of(f, basicMethods()[f].formals)
	return body.From(source.Implied(body.String(), source.Span{File: library}))
}

func basicPhrases(library *source.File) (all term.List) {
	for f := range basicMethods() {
		all = append(all, basicBody(f, library))
	}
	return all
}

// ancestry yields a class and its ancestors, nearest first.
func (p *program) ancestry(name term.Name) iter.Seq2[term.Name, *class] {
	return func(yield func(term.Name, *class) bool) {
		for c := p.classes[name]; c != nil && yield(name, c); c = p.classes[name] {
			name = c.parent
		}
	}
}

func (p *program) inherits(heir, ancestor term.Name) bool {
	for name := range p.ancestry(heir) {
		if name == ancestor {
			return true
		}
	}
	return false
}

// attributes returns the attributes of a class, starting with its oldest ancestor's.
func (p *program) attributes(name term.Name) []attribute {
	var layers [][]attribute
	for _, c := range p.ancestry(name) {
		layers = append(layers, c.attributes)
	}
	slices.Reverse(layers)
	return slices.Concat(layers...)
}

// method returns the method that a class defines or inherits, or nil.
func (p *program) method(name, f term.Name) *implementation {
	for _, c := range p.ancestry(name) {
		if m := c.methods[f]; m != nil {
			return m
		}
	}
	return nil
}
