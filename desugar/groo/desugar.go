// Package groo removes the one shorthand of groo: the second spelling of each logical operator.
package groo

import (
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
)

// Desugar returns a program whose operators are all symbols.
// It uses up the tree that it is given.
func Desugar(program *ast.Program) *ast.Program {
	return syntax.Rewrite(program, func(node syntax.Node) syntax.Node {
		switch n := node.(type) {
		case *ast.Binary:
			wordOperator(&n.Operator)
		case *ast.Unary:
			wordOperator(&n.Operator)
		}
		return node
	})
}

var symbolFor = map[string]string{"and": "&&", "or": "||", "not": "!"}

// wordOperator spells a logical operator as a symbol (report, table 4.3).
//
//	e₁ and e₂  ⟶  e₁ && e₂
//	e₁ or e₂   ⟶  e₁ || e₂
//	not e      ⟶  !e
func wordOperator(operator *syntax.Name) {
	if symbol, isWord := symbolFor[operator.Text]; isWord {
		operator.Text = symbol
	}
}
