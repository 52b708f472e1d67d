package engine

import (
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
)

// Bindings give values to the metavariables of a rule, in one application of it.
type Bindings struct {
	program  term.Term
	slots    []term.Term
	families [][]term.Term // each by its subscript

	// failure is the run-time error that a metafunction has raised, or the goal that it has given, if any.
	failure term.Term
	// tentative lists what has been bound by tests that may still fail. It is nil outside them.
	tentative []place
}

// A place is a slot, or one member of a family.
type place struct{ slot, member int }

const wholeSlot = -1

// NewBindings returns bindings in which no metavariable of a rule has a value. The program serves its metafunctions.
func NewBindings(rule *notation.Rule, program term.Term) Bindings {
	var b Bindings
	b.reset(rule, program)
	return b
}

// reset forgets every value, and keeps the room that they took.
func (b *Bindings) reset(rule *notation.Rule, program term.Term) {
	b.program, b.failure = program, nil
	b.slots = append(b.slots[:0], make([]term.Term, rule.Slots)...)
	b.families = slices.Grow(b.families[:0], rule.Families)[:rule.Families]
	for i, family := range b.families {
		b.families[i] = family[:0]
	}
}

// Clone returns bindings that start as these are.
func (b *Bindings) Clone() Bindings {
	clone := Bindings{program: b.program, slots: slices.Clone(b.slots)}
	for _, family := range b.families {
		clone.families = append(clone.families, slices.Clone(family))
	}
	return clone
}

// placeOf returns where a variable's value is kept, and whether its subscript is a natural number of a sensible size.
func (b *Bindings) placeOf(v *notation.Variable) (place, bool) {
	const maxSubscript = 1 << 24
	if !v.Indexed {
		return place{v.Slot, wholeSlot}, true
	}
	member, ok := b.Subscript(v.Index)
	return place{v.Slot, member}, ok && 0 <= member && member < maxSubscript
}

// Subscript returns the number that a subscript stands for, and whether its letter has a value.
func (b *Bindings) Subscript(index *notation.Index) (int, bool) {
	if index.Letter == "" {
		return index.Offset, true
	}
	n, ok := b.slots[index.Slot].(term.Int)
	return int(n) + index.Offset, ok
}

// SetSubscript gives a subscript's letter the value at which the subscript is the given number.
func (b *Bindings) SetSubscript(index *notation.Index, number int) {
	b.slots[index.Slot] = term.Int(number - index.Offset)
}

// Count gives a subscript each value from one number to another, for as long as visit returns true, and reports
// whether it reached the last. The subscript's letter then has its old value again.
func (b *Bindings) Count(index *notation.Index, from, to int, visit func() bool) bool {
	old, reached := b.slots[index.Slot], true
	for i := from; i <= to && reached; i++ {
		b.SetSubscript(index, i)
		reached = visit()
	}
	if reached || old != nil { // A free index keeps the value at which it failed, for the message.
		b.slots[index.Slot] = old
	}
	return reached
}

func (b *Bindings) get(p place) term.Term {
	switch {
	case p.member == wholeSlot:
		return b.slots[p.slot]
	case p.member < len(b.families[p.slot]):
		return b.families[p.slot][p.member]
	}
	return nil
}

func (b *Bindings) set(p place, t term.Term) {
	if p.member == wholeSlot {
		b.slots[p.slot] = t
		return
	}
	family := b.families[p.slot]
	if p.member >= len(family) {
		family = append(family, make([]term.Term, p.member+1-len(family))...)
	}
	family[p.member], b.families[p.slot] = t, family
}

// unify gives a place a value, or compares it with the value that it has.
func (b *Bindings) unify(p place, t term.Term) bool {
	if known := b.get(p); known != nil {
		return term.Equal(known, t)
	}
	b.set(p, t)
	if b.tentative != nil {
		b.tentative = append(b.tentative, p)
	}
	return true
}

// try runs a test, and forgets what it bound if it fails.
func (b *Bindings) try(test func() bool) bool {
	outer := b.tentative
	b.tentative = []place{}
	held := test()
	if !held {
		for _, p := range b.tentative {
			b.set(p, nil)
		}
	} else if outer != nil {
		outer = append(outer, b.tentative...)
	}
	b.tentative = outer
	return held
}
