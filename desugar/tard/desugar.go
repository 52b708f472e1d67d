// Package tard removes the one shorthand of Tard, so that the rules need only one form of if.
package tard

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
	ast "github.com/sem-lang/sem/syntax/tard"
)

// Desugar returns a program in which every if has an else.
// It uses up the tree that it is given.
func Desugar(program *ast.Program) *ast.Program {
	return syntax.Rewrite(program, func(node syntax.Node) syntax.Node {
		if n, ok := node.(*ast.If); ok {
			return missingElse(n)
		}
		return node
	})
}

// missingElse supplies an empty block, which makes the if void as the report has it (4.11).
//
//	if (e₁) e₂  ⟶  if (e₁) e₂ else {}
func missingElse(e *ast.If) *ast.If {
	if e.Else == nil {
		e.Else = &ast.Block{Span: source.Span{File: e.File, Start: e.End, End: e.End}}
	}
	return e
}
