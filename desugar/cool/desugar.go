// Package cool removes the shorthands of Cool, so that the manual's rules cover every phrase that is left.
package cool

import (
	"slices"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// Desugar returns a program in which every class has a parent, every dispatch a receiver, and every let one binding.
// It uses up the tree that it is given.
func Desugar(program *ast.Program) *ast.Program {
	return syntax.Rewrite(program, func(node syntax.Node) syntax.Node {
		switch n := node.(type) {
		case *ast.Class:
			return defaultParent(n)
		case *ast.Dispatch:
			return selfDispatch(n)
		case *ast.Let:
			return multipleLet(n)
		}
		return node
	})
}

// defaultParent makes a class that names no parent inherit from Object (manual 3.2).
//
//	class C { … }  ⟶  class C inherits Object { … }
func defaultParent(c *ast.Class) *ast.Class {
	if c.Parent == nil {
		c.Parent = &syntax.Name{Span: c.Name.Span, Text: ast.Object}
	}
	return c
}

// selfDispatch sends a dispatch with no receiver to self (manual 7.4).
//
//	f(e₁, …, eₙ)  ⟶  self.f(e₁, …, eₙ)
func selfDispatch(e *ast.Dispatch) *ast.Dispatch {
	if e.Receiver == nil {
		e.Receiver = &ast.Var{Span: source.Span{File: e.File, Start: e.Start, End: e.Start}, Name: ast.Self}
	}
	return e
}

// multipleLet gives each binding a let of its own (manual 12.2).
//
//	let b₁, b₂, …, bₙ in e  ⟶  let b₁ in let b₂, …, bₙ in e
func multipleLet(e *ast.Let) *ast.Let {
	for _, binding := range slices.Backward(e.Bindings[1:]) {
		e.Body = &ast.Let{Span: binding.Through(e), Bindings: []*ast.Binding{binding}, Body: e.Body, SplitFrom: e.Span}
	}
	e.Bindings = e.Bindings[:1]
	return e
}
