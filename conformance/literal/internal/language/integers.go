package language

import "github.com/sem-lang/sem/conformance/literal/internal/term"

// Arithmetic is i₁ op i₂ for +, -, * and /, which rounds toward zero. It is exact on operands of 32 bits.
func Arithmetic(a term.Int, op term.Name, b term.Int) term.Term {
	switch {
	case op == "+":
		return a + b
	case op == "-":
		return a - b
	case op == "*":
		return a * b
	case op == "/" && b != 0:
		return a / b
	}
	return nil
}

// Comparison is i₁ op i₂ for <, <=, > and >=.
func Comparison(a term.Int, op term.Name, b term.Int) term.Term {
	switch op {
	case "<":
		return term.Bool(a < b)
	case "<=":
		return term.Bool(a <= b)
	case ">":
		return term.Bool(a > b)
	case ">=":
		return term.Bool(a >= b)
	}
	return nil
}
