package derivation

import (
	"slices"

	"github.com/sem-lang/sem/spec/replay"
)

// A state is what a run's changes add up to: the calls in progress, and every box made so far.
type state struct {
	calls   []*card // outermost first; the first is the program's
	globals int     // how many of the program's first slots are those
	boxes   map[int]*card
	cells   map[int]replay.Value // the value of each variable
	marked  map[place]mark       // what has changed since marking began; nil before then
}

// A card is a call in progress, or a box: an object, a collection or a closure.
type card struct {
	number     int // 0 for a call
	label      string
	slots      []replay.Slot // a variable's value is in its cell
	elements   []replay.Element
	collection bool
	call       *replay.Change // that which began a call
	isNew      bool           // it was made since marking began
	// changed says of each element whether it was put in since then, and removed has those that were taken out.
	changed []bool
	removed []replay.Element
}

// A place is a variable, by its cell, or else a field.
type place struct{ cell, box, index int }

// A mark has the value that a place held when marking began, if it held one.
type mark struct{ old replay.Value }

// replayed returns the state after some changes. Those from an index on are marked.
func replayed(changes []replay.Change, markFrom int) *state {
	s := &state{calls: []*card{{label: "program"}}, boxes: map[int]*card{}, cells: map[int]replay.Value{}}
	for i := range changes {
		if i == markFrom {
			s.marked = map[place]mark{}
		}
		s.apply(&changes[i])
	}
	return s
}

func (s *state) apply(c *replay.Change) {
	innermost, marking := s.calls[len(s.calls)-1], s.marked != nil
	switch c.Kind {
	case replay.Called:
		s.calls = append(s.calls, &card{label: c.Label, slots: slices.Clone(c.Slots), call: c})
	case replay.Returned:
		s.calls = s.calls[:len(s.calls)-1]
	case replay.Declared:
		if c.Global {
			s.calls[0].slots = slices.Insert(s.calls[0].slots, s.globals, c.Slot)
			s.globals++
		} else {
			innermost.slots = append(innermost.slots, c.Slot)
		}
		s.assign(c)
	case replay.Released:
		innermost.slots = innermost.slots[:len(innermost.slots)-c.Count]
	case replay.Assigned:
		s.assign(c)
	case replay.Made:
		s.boxes[c.Box] = &card{
			number: c.Box, label: c.Label, slots: slices.Clone(c.Slots), elements: slices.Clone(c.Elements),
			collection: c.Collection, isNew: marking,
		}
	case replay.FieldSet:
		s.boxes[c.Box].slots[c.Index] = c.Slot
		s.mark(place{box: c.Box, index: c.Index}, c.Old)
	case replay.Spliced:
		s.boxes[c.Box].splice(c, marking)
	}
}

func (s *state) assign(c *replay.Change) {
	s.cells[c.Slot.Cell] = c.Slot.Value
	s.mark(place{cell: c.Slot.Cell}, c.Old)
}

func (s *state) mark(p place, old replay.Value) {
	if _, already := s.marked[p]; s.marked != nil && !already {
		s.marked[p] = mark{old}
	}
}

func (b *card) splice(c *replay.Change, marking bool) {
	end := c.Index + len(c.Removed)
	b.elements = slices.Replace(b.elements, c.Index, end, c.Elements...)
	if !marking {
		return
	}
	if b.changed == nil {
		b.changed = make([]bool, len(b.elements)-len(c.Elements)+len(c.Removed))
	}
	for i, e := range c.Removed {
		if !b.changed[c.Index+i] {
			b.removed = append(b.removed, e)
		}
	}
	b.changed = slices.Replace(b.changed, c.Index, end, slices.Repeat([]bool{true}, len(c.Elements))...)
}

// slot returns one of a box's slots with its present value, and its mark if it has one.
func (s *state) slot(b *card, index int) (slot replay.Slot, m mark, marked bool) {
	slot, where := b.slots[index], place{box: b.number, index: index}
	if slot.Cell != 0 {
		slot.Value, where = s.cells[slot.Cell], place{cell: slot.Cell}
	}
	m, marked = s.marked[where]
	return slot, m, marked
}

// references lists the boxes to which a box refers, in the order of its slots and elements.
func (s *state) references(b *card) (numbers []int) {
	for i := range b.slots {
		slot, _, _ := s.slot(b, i)
		numbers = append(numbers, slot.Value.Box)
	}
	for _, e := range b.elements {
		numbers = append(numbers, e.Key.Box, e.Value.Box)
	}
	return slices.DeleteFunc(numbers, func(n int) bool { return n == 0 })
}

// reachable lists the boxes that some others lead to, nearest first. The rest are garbage.
func (s *state) reachable(roots []*card) []*card {
	found, seen := slices.Clone(roots), map[int]bool{}
	for i := 0; i < len(found); i++ {
		for _, number := range s.references(found[i]) {
			if !seen[number] {
				seen[number], found = true, append(found, s.boxes[number])
			}
		}
	}
	return found[len(roots):]
}
