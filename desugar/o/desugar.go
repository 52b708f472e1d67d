// Package o removes the little that O lets a program say in two ways. No rewrite changes a program's machine code.
package o

import (
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
)

// Desugar returns a program in which no expression begins with a plus, and
// every declaration stands in a block, unless it is the whole body of a procedure, method or initialiser.
// It uses up the tree that it is given.
func Desugar(program *ast.Program) *ast.Program {
	return syntax.Rewrite(program, func(node syntax.Node) syntax.Node {
		switch n := node.(type) {
		case *ast.Expression:
			return leadingPlus(n)
		case *ast.If:
			n.Body = loneDeclaration(n.Body)
		case *ast.While:
			n.Body = loneDeclaration(n.Body)
		case *ast.Program:
			n.Main = loneDeclaration(n.Main)
		}
		return node
	})
}

// leadingPlus drops a sign that means nothing, even before an object (thesis 7.1.8).
//
//	+t …  ⟶  t …
func leadingPlus(e *ast.Expression) *ast.Expression {
	if e.Sign == "+" {
		e.Sign = ""
	}
	return e
}

// loneDeclaration spells out the scope of a declaration that is the whole body of IF, WHILE or the program
// (thesis 7.1.5.2).
//
//	IF b THEN τ x  ⟶  IF b THEN { τ x }
func loneDeclaration(body ast.Command) ast.Command {
	if d, ok := body.(*ast.Declaration); ok {
		return &ast.Block{Span: d.Span, Body: []ast.Command{d}}
	}
	return body
}
