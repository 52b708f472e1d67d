package o

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
)

// A word is an unbounded integer. Addresses and truth values are integers too.
type word struct {
	small int
	large *big.Int // nil if the integer fits small
}

const (
	wordSize = 16
	null     = -1
)

func wordOf(n *big.Int) word {
	if n.BitLen() < strconv.IntSize {
		return word{small: int(n.Int64())}
	}
	return word{large: n}
}

func truth(holds bool) word {
	if holds {
		return word{small: 1}
	}
	return word{}
}

func (w word) integer() *big.Int {
	if w.large != nil {
		return w.large
	}
	return big.NewInt(int64(w.small))
}

func (w word) String() string {
	if w.large != nil {
		return w.large.String()
	}
	return strconv.Itoa(w.small)
}

// isShort says that sums, products and quotients of such words cannot overflow.
func (w word) isShort() bool {
	const most = math.MaxInt >> (strconv.IntSize / 2)
	return w.large == nil && -most <= w.small && w.small <= most
}

func compare(x, y word) int {
	if x.large == nil && y.large == nil {
		return cmp.Compare(x.small, y.small)
	}
	return x.integer().Cmp(y.integer())
}

// An operator is what CombineBinary applies.
type operator struct {
	name  string
	apply func(m *machine, x, y word) word
}

var (
	equals  = &operator{"Equals", func(_ *machine, x, y word) word { return truth(compare(x, y) == 0) }}
	smaller = &operator{"Smaller", func(_ *machine, x, y word) word { return truth(compare(x, y) < 0) }}
	greater = &operator{"Greater", func(_ *machine, x, y word) word { return truth(compare(x, y) > 0) }}
	plus    = &operator{"Plus", (*machine).add}
	minus   = &operator{"Minus", (*machine).subtract}
	times   = &operator{"Times", (*machine).multiply}
	divide  = &operator{"Divide", (*machine).divide}
)

func (m *machine) add(x, y word) word {
	if x.isShort() && y.isShort() {
		return word{small: x.small + y.small}
	}
	return m.keep(new(big.Int).Add(x.integer(), y.integer()))
}

func (m *machine) subtract(x, y word) word {
	if x.isShort() && y.isShort() {
		return word{small: x.small - y.small}
	}
	return m.keep(new(big.Int).Sub(x.integer(), y.integer()))
}

func (m *machine) multiply(x, y word) word {
	if x.isShort() && y.isShort() {
		return word{small: x.small * y.small}
	}
	return m.keep(new(big.Int).Mul(x.integer(), y.integer()))
}

// divide rounds toward minus infinity.
func (m *machine) divide(x, y word) word {
	if y == (word{}) {
		m.host.Fail("division by zero")
		return word{}
	}
	quotient, isTooHigh := m.truncate(x, y)
	if !isTooHigh {
		return quotient
	}
	m.host.Caveat(flooringCaveat)
	return m.subtract(quotient, word{small: 1})
}

const flooringCaveat = "a negative quotient was rounded down, as the original O compiler does; " +
	"the thesis says that it is truncated"

// truncate divides toward zero, and says whether that rounded the quotient up.
func (m *machine) truncate(x, y word) (quotient word, isTooHigh bool) {
	if x.isShort() && y.isShort() {
		return word{small: x.small / y.small}, x.small%y.small*y.small < 0
	}
	q, r := new(big.Int).QuoRem(x.integer(), y.integer(), new(big.Int))
	return m.keep(q), r.Sign()*y.integer().Sign() < 0
}

// keep counts an integer against the memory limit.
func (m *machine) keep(n *big.Int) word {
	w := wordOf(n)
	if w.large != nil {
		m.host.ReserveInteger(int64(n.BitLen()))
	}
	return w
}
