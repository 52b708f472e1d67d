package o

import (
	"math/big"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// declareIntegers declares the arithmetic of integers without bound.
func declareIntegers(n *notation.Notation) {
	n.Function(term.Integers, "n₁ + n₂", "", exact((*big.Int).Add))
	n.Function(term.Integers, "n₁ − n₂", "", exact((*big.Int).Sub))
	n.Function(term.Integers, "n₁ × n₂", "", exact((*big.Int).Mul))
	n.Function(term.Integers, "−n", "", notation.Fn2(func(p *program, a term.Term) term.Term {
		return p.keep(new(big.Int).Neg(bigOf(a)))
	}))
	n.Function(term.Integers, "floor(n₁ ÷ n₂)", "The greatest integer that is not above the quotient.",
		notation.Fn3((*program).floorOfQuotient))
	n.Condition("n₁ < n₂", "", notation.Fn2(func(a, b term.Term) term.Bool { return bigOf(a).Cmp(bigOf(b)) < 0 }))
	n.Condition("n₁ > n₂", "", notation.Fn2(func(a, b term.Term) term.Bool { return bigOf(a).Cmp(bigOf(b)) > 0 }))
	n.Function(term.Texts, "decimal(n)", "The digits of n, after a minus sign if it is negative.",
		notation.Fn1(func(a term.Term) term.Text { return term.Text(a.String()) }))
	n.Function(term.Integers, "integer(s)",
		"The decimal integer, with or without a sign, that s holds between blanks. It is undefined on any other text.",
		notation.Fn2((*program).integerIn))
}

func exact(operation func(result, a, b *big.Int) *big.Int) notation.Meaning {
	return notation.Fn3(func(p *program, a, b term.Term) term.Term {
		return p.keep(operation(new(big.Int), bigOf(a), bigOf(b)))
	})
}

// bigOf converts a term, which must be of the sort of integers.
func bigOf(t term.Term) *big.Int {
	if n, isSmall := t.(term.Int); isSmall {
		return big.NewInt(int64(n))
	}
	return t.(term.Big).Int
}

// keep counts a new integer against the limits. If that stops the run, it gives a failure. If it were undefined
// instead, the engine's message would spell out the operands, which takes seconds at that size.
func (p *program) keep(n *big.Int) term.Term {
	if !n.IsInt64() && !p.world.ReserveInteger(int64(n.BitLen())) {
		return term.Failure("the integer is too large")
	}
	return term.Integer(n)
}

func (p *program) floorOfQuotient(a, b term.Term) term.Term {
	divisor := bigOf(b)
	if divisor.Sign() == 0 {
		return nil
	}
	quotient, remainder := new(big.Int).QuoRem(bigOf(a), divisor, new(big.Int))
	if remainder.Sign() == -divisor.Sign() {
		p.world.Caveat("a negative quotient was rounded down, as the original O compiler does; " +
			"the thesis says that it is truncated")
		quotient.Sub(quotient, big.NewInt(1))
	}
	return p.keep(quotient)
}

func (p *program) integerIn(s term.Text) term.Term {
	numeral := strings.Trim(string(s), " \t\r")
	digits := strings.TrimLeft(numeral, "+-0")
	// Converting a long numeral is slow, so the limit comes first. A digit is about 10/3 bits.
	if strings.Trim(digits, "0123456789") != "" || !p.world.ReserveInteger(int64(len(digits))*10/3) {
		return nil
	}
	if n, ok := new(big.Int).SetString(numeral, 10); ok {
		return term.Integer(n)
	}
	return nil
}
