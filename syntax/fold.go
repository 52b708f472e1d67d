package syntax

import "github.com/sem-lang/sem/syntax/source"

// Precedence gives each binary operator its level. A higher level binds tighter.
type Precedence map[string]int

// An Operand is a pointer to a grammar struct that embeds an [Extent].
type Operand interface{ extent() Extent }

// Operators says how to build the tree of a chain such as a + b * c, which a grammar reads as a flat list.
type Operators[Parsed Operand, Expr Node] struct {
	Tokens     Tokens
	Precedence Precedence
	Operand    func(Parsed) Expr
	Binary     func(span source.Span, operator Name, left, right Expr) Expr
}

// Fold groups a chain by precedence, and to the left within a level. An operator is the token after an operand.
func (o *Operators[Parsed, Expr]) Fold(first Parsed, rest []Parsed) Expr {
	chain := chain[Parsed, Expr]{o, first, rest}
	return chain.groupFrom(0)
}

// Last returns the extent of the last operand of a chain.
func Last[Parsed Operand](first Parsed, rest []Parsed) Extent {
	if len(rest) == 0 {
		return first.extent()
	}
	return rest[len(rest)-1].extent()
}

// A chain is a cursor in a list of operands.
type chain[Parsed Operand, Expr Node] struct {
	*Operators[Parsed, Expr]
	current Parsed
	rest    []Parsed
}

// groupFrom builds the current operand, with all that is joined to it by operators of a level or higher.
func (c *chain[Parsed, Expr]) groupFrom(lowest int) Expr {
	start, left := c.current.extent(), c.Operand(c.current)
	for len(c.rest) > 0 {
		operator := c.Tokens.After(c.current.extent()).Name()
		level := c.Precedence[operator.Text]
		if level < lowest {
			break
		}
		c.current, c.rest = c.rest[0], c.rest[1:]
		right := c.groupFrom(level + 1)
		left = c.Binary(c.Tokens.Across(start, c.current.extent()), operator, left, right)
	}
	return left
}
