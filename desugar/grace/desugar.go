// Package grace removes the shorthands of Grace, until all computation is requests and all classes are methods.
package grace

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// Desugar returns a module with no Class, Assign, Named, Binary, Prefix or Interpolation,
// in which every parameter has a name and every member of an object says who may see it.
// It uses up the tree that it is given.
func Desugar(module *ast.Module) *ast.Module {
	return syntax.Rewrite(module, func(node syntax.Node) syntax.Node {
		switch n := node.(type) {
		case *ast.Named:
			return canonicalName(n)
		case *ast.Binary:
			return binaryToRequest(n)
		case *ast.Prefix:
			return prefixToRequest(n)
		case *ast.Assign:
			return assignmentToRequest(n)
		case *ast.Interpolation:
			return interpolation(n)
		case *ast.Parameter:
			return anonymousParameter(n)
		case *ast.Class:
			return classToMethod(n)
		case *ast.Object:
			defaultAnnotations(n.Body)
		case *ast.Module:
			defaultAnnotations(n.Body)
		}
		return node
	})
}

// canonicalName joins the parts of a request into one name.
//
//	r.at(i) put(v)  ⟶  the request at(_)put(_) of r, with arguments i, v
func canonicalName(e *ast.Named) *ast.Request {
	name, arguments := ast.Join(e.Parts)
	return &ast.Request{
		Span: e.Span, Receiver: e.Receiver, Name: name, TypeArguments: e.TypeArguments, Arguments: arguments,
	}
}

// binaryToRequest asks the left operand for the operator.
//
//	a + b  ⟶  the request +(_) of a, with argument b
func binaryToRequest(e *ast.Binary) *ast.Request {
	name := syntax.Name{Span: e.Operator.Span, Text: ast.Canonical(e.Operator.Text, 1)}
	return &ast.Request{
		Span: e.Span, Receiver: e.Left, Name: name, TypeArguments: e.TypeArguments,
		Arguments: []ast.Expr{e.Right},
	}
}

// prefixToRequest asks the operand for the operator.
//
//	-a  ⟶  the request prefix- of a
func prefixToRequest(e *ast.Prefix) *ast.Request {
	name := syntax.Name{Span: e.Operator.Span, Text: "prefix" + e.Operator.Text}
	return &ast.Request{Span: e.Span, Receiver: e.Operand, Name: name, TypeArguments: e.TypeArguments}
}

// assignmentToRequest asks for the variable's writer. The receiver may be implicit.
//
//	r.x := v  ⟶  the request x:=(_) of r, with argument v
func assignmentToRequest(s *ast.Assign) *ast.Request {
	name := syntax.Name{Span: s.Name.Span, Text: ast.Writer(s.Name.Text)}
	return &ast.Request{Span: s.Span, Receiver: s.Receiver, Name: name, Arguments: []ast.Expr{s.Value}}
}

// interpolation builds a string from left to right. Empty text after a hole is left out.
//
//	"a{e}b"  ⟶  "a" ++ e.asString ++ "b"
func interpolation(e *ast.Interpolation) ast.Expr {
	var built ast.Expr = e.Head
	for _, hole := range e.Holes {
		at := hole.Value.Where()
		shown := &ast.Request{Span: at, Receiver: hole.Value, Name: syntax.Name{Span: at, Text: "asString"}}
		if hole.Text.Value == "" {
			built = concatenation(e.Through(hole), built, shown)
			continue
		}
		throughBrace := source.Span{File: e.File, Start: e.Start, End: hole.Text.Start + len("}")}
		built = concatenation(e.Through(hole), concatenation(throughBrace, built, shown), hole.Text)
	}
	return built
}

func concatenation(span source.Span, left, right ast.Expr) ast.Expr {
	operator := syntax.Name{Span: right.Where(), Text: "++"}
	return binaryToRequest(&ast.Binary{Span: span, Left: left, Operator: operator, Right: right})
}

// anonymousParameter gives a name to a pattern that stands alone.
//
//	{ 0 → … }  ⟶  { _: 0 → … }
func anonymousParameter(p *ast.Parameter) *ast.Parameter {
	if p.Name.Text == "" {
		p.Name = syntax.Name{Span: p.Span, Text: ast.Wildcard}
	}
	return p
}

// classToMethod makes a class or a trait a method that answers a fresh object.
// A trait's object remembers that it must be one.
//
//	class c(x) { … }       ⟶  method c(x) { object { … } }
//	trait t(x) { … }       ⟶  method t(x) { object { … } }
//	once class c(x) { … }  ⟶  once method c(x) { object { … } }
func classToMethod(c *ast.Class) *ast.Method {
	method := &ast.Method{
		Span: c.Span, Once: c.Once, Signature: c.Signature, Annotations: c.Annotations, Marker: c.Marker,
	}
	if !c.Marker {
		defaultAnnotations(c.Body)
		method.Body = []ast.Statement{&ast.Object{Span: c.Span, Trait: c.Trait, Body: c.Body}}
	}
	return method
}

// defaultAnnotations spells out the visibility of an object's members.
func defaultAnnotations(members []ast.Statement) {
	for _, member := range members {
		switch m := member.(type) {
		case *ast.Method:
			m.Annotations = publicByDefault(m.Annotations, m.Signature.Name)
		case *ast.TypeDeclaration:
			m.Annotations = publicByDefault(m.Annotations, m.Name)
		case *ast.Variable:
			m.Annotations = confidentialByDefault(accessors(m.Annotations, m.Constant), m.Name)
		case *ast.Import:
			m.Annotations = confidentialByDefault(accessors(m.Annotations, true), m.Name)
		}
	}
}

// publicByDefault is the visibility of methods and types.
//
//	method m { … }  ⟶  method m is public { … }
func publicByDefault(written ast.Annotations, name syntax.Name) ast.Annotations {
	if written.Has(ast.Public, ast.Confidential) {
		return written
	}
	return append(slices.Clip(written), &ast.Annotation{Span: name.Span, Name: ast.Public})
}

// confidentialByDefault is the visibility of fields and imports.
//
//	var x  ⟶  var x is confidential
func confidentialByDefault(written ast.Annotations, name syntax.Name) ast.Annotations {
	if written.Has(ast.Readable, ast.Writable, ast.Confidential) {
		return written
	}
	return append(slices.Clip(written), &ast.Annotation{Span: name.Span, Name: ast.Confidential})
}

// accessors says which of a field's reader and writer are public.
//
//	def x is public     ⟶  def x is readable
//	var x is public     ⟶  var x is readable, writable
//	var x is writeable  ⟶  var x is writable
func accessors(written ast.Annotations, constant bool) (spelt ast.Annotations) {
	for _, a := range written {
		readable := &ast.Annotation{Span: a.Span, Name: ast.Readable}
		writable := &ast.Annotation{Span: a.Span, Name: ast.Writable}
		switch {
		case a.Name == ast.Public && constant:
			spelt = append(spelt, readable)
		case a.Name == ast.Public:
			spelt = append(spelt, readable, writable)
		case a.Name == "writeable":
			spelt = append(spelt, writable)
		default:
			spelt = append(spelt, a)
		}
	}
	return spelt
}
