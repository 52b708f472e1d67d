package lower

import (
	"math/big"

	"github.com/sem-lang/sem/syntax/core"
)

// Decimal returns the unbounded integer that some decimal digits spell.
func Decimal(digits string) core.Const {
	n, _ := new(big.Int).SetString(digits, 10)
	return Integer(n)
}

// Integer returns the constant for an unbounded integer.
func Integer(n *big.Int) core.Const {
	if n.IsInt64() {
		return core.Int(n.Int64())
	}
	return core.BigInt{Value: n}
}
