// Package term holds what a rule's metavariables stand for: phrases, values, types, environments and stores.
//
// No term changes once it is made. A rule that hands on S₁ where it should hand on S₂ therefore really does lose
// what happened in between.
package term

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// A Term is anything that a metavariable can stand for. A language may add kinds of its own, such as its class table.
// Those must be comparable with ==, or else have a method Equal(Term) bool.
type Term interface {
	Sort() *Sort
	String() string
}

// A Name is an identifier.
type Name string

// An Int is an integer that fits 64 bits.
type Int int64

// A Big is an integer that does not fit 64 bits.
type Big struct{ *big.Int }

// A Text is a string of bytes.
type Text string

// A Bool is a truth value. A side condition is a term of this kind.
type Bool bool

// A Location is an address in a store.
type Location int

// A List fills a hole that a form spells with an ellipsis.
type List []Term

// A Failure is what a metafunction gives where the language defines a run-time error. It holds the message.
type Failure string

// Sort returns [Names].
func (Name) Sort() *Sort { return Names }

// Sort returns [Integers].
func (Int) Sort() *Sort { return Integers }

// Sort returns [Integers].
func (Big) Sort() *Sort { return Integers }

// Sort returns [Texts].
func (Text) Sort() *Sort { return Texts }

// Sort returns [Truths].
func (Bool) Sort() *Sort { return Truths }

// Sort returns [Locations].
func (Location) Sort() *Sort { return Locations }

// Sort returns [Opaque].
func (List) Sort() *Sort { return Opaque }

// Sort returns [Opaque].
func (Failure) Sort() *Sort { return Opaque }

func (n Name) String() string     { return string(n) }
func (i Int) String() string      { return strconv.FormatInt(int64(i), 10) }
func (t Text) String() string     { return strconv.Quote(string(t)) }
func (b Bool) String() string     { return strconv.FormatBool(bool(b)) }
func (l Location) String() string { return "@" + strconv.Itoa(int(l)) }
func (l List) String() string     { return l.Join(", ", Term.String) }
func (f Failure) String() string  { return "error " + strconv.Quote(string(f)) }

// Join shows each item, with a separator between them.
func (l List) Join(separator string, show func(Term) string) string {
	shown := make([]string, len(l))
	for i, item := range l {
		shown[i] = show(item)
	}
	return strings.Join(shown, separator)
}

// ListOf converts each item of a slice.
func ListOf[Item any](items []Item, convert func(Item) Term) List {
	list := make(List, len(items))
	for i, item := range items {
		list[i] = convert(item)
	}
	return list
}

// Integer returns the one term for an integer: an Int if it fits, and otherwise a Big.
func Integer(n *big.Int) Term {
	if n.IsInt64() {
		return Int(n.Int64())
	}
	return Big{n}
}

// Equal reports whether the other term is the same integer.
func (b Big) Equal(other Term) bool {
	c, ok := other.(Big)
	return ok && b.Cmp(c.Int) == 0
}

// Equal reports whether the other term is a list of equal items.
func (l List) Equal(other Term) bool {
	m, ok := other.(List)
	return ok && slices.EqualFunc(l, m, Equal)
}

// Equal reports whether two terms are the same, part for part.
func Equal(a, b Term) bool {
	if compound, ok := a.(interface{ Equal(Term) bool }); ok {
		return compound.Equal(b)
	}
	return a == b
}
