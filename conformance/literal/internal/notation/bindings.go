package notation

import (
	"cmp"
	"maps"
	"slices"
)

// A rule is read in one direction: the conclusion's inputs are patterns, each premise uses what is known by then and
// matches what it gives, and the conclusion's outputs use it all. To check that, a rehearsal goes through the rule as
// the engine would, with lists of one fixed length, and notes which metavariables have values.

// rehearsedLength is large enough to keep v₂ and vₙ apart.
const rehearsedLength = 9

type rehearsal struct {
	places *places
	known  map[cell]bool
	// counters has the value of each letter that an ellipsis or a group of premises is running through.
	counters map[int]int
}

// A cell is where the engine keeps one value.
type cell struct {
	slot    int
	indexed bool
	index   int
}

func (r *Rule) checkBindings(places *places) *Error {
	h := &rehearsal{places, map[cell]bool{}, map[int]int{}}
	if err := each(r.Conclusion.Inputs(), h.match); err != nil {
		return err.in(len(r.Premises))
	}
	for taken := 0; taken < len(r.Premises); {
		group, err := h.group(r.Premises[taken:])
		if err != nil {
			return err.in(taken)
		}
		if taken == len(r.Premises)-1 && group.Index == nil {
			h.markTail(r.Premises[taken], r.Conclusion)
		}
		if err := h.take(group); err != nil {
			return err.in(taken + err.Part)
		}
		r.Groups, taken = append(r.Groups, group), taken+len(group.Premises)
	}
	if err := each(r.Conclusion.Outputs(), h.use); err != nil {
		return err.in(len(r.Premises))
	}
	return nil
}

func each(exprs []Expr, check func(Expr) *Error) *Error {
	for _, e := range exprs {
		if err := check(e); err != nil {
			return err
		}
	}
	return nil
}

// group returns the first premise, with those after it that have the same free index.
func (h *rehearsal) group(premises []*Premise) (Group, *Error) {
	free := h.freeIndex(premises[0].Expr)
	if free == nil {
		return Group{Premises: premises[:1]}, nil
	}
	letter := free.Index.Letter
	group := Group{Index: h.places.letter(letter), Count: h.places.letter(ranges[letter])}
	if !h.known[cell{slot: group.Count.Slot}] {
		return group, errorAt(free.Start, "the %s of %s runs from 1 to %s, but no list of that length comes before",
			letter, free, group.Count)
	}
	for _, premise := range premises {
		if v := h.freeIndex(premise.Expr); v == nil || v.Index.Letter != letter {
			break
		}
		group.Premises = append(group.Premises, premise)
	}
	return group, nil
}

// freeIndex returns a variable whose subscript has an i, a j or an h that has no value, or nil.
func (h *rehearsal) freeIndex(e Expr) *Variable {
	for _, v := range Variables(e) {
		if v.Index != nil && ranges[v.Index.Letter] != "" && !h.known[cell{slot: v.Index.Slot}] {
			return v
		}
	}
	return nil
}

func (h *rehearsal) take(group Group) *Error {
	once := func() *Error {
		for i, premise := range group.Premises {
			if err := h.premise(premise.Expr); err != nil {
				return err.in(i)
			}
		}
		return nil
	}
	if group.Index == nil {
		return once()
	}
	counter := cell{slot: group.Index.Slot}
	h.known[counter] = true
	defer delete(h.known, counter)
	return h.count(group.Index, 1, once)
}

// count runs a check with a subscript at each of its values.
func (h *rehearsal) count(index *Index, from int, check func() *Error) *Error {
	if _, running := h.counters[index.Slot]; running {
		return errorAt(0, "one ellipsis that ends at %s is inside another", index.Letter)
	}
	defer delete(h.counters, index.Slot)
	for i := from - index.Offset; i <= rehearsedLength; i++ {
		h.counters[index.Slot] = i
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (h *rehearsal) markTail(last *Premise, conclusion *Compound) {
	j, ok := last.Expr.(*Compound)
	if !ok || j.Form != conclusion.Form {
		return
	}
	last.Repeats = Same(j.Subject(), conclusion.Subject())
	layout, outputs := j.Form.Layout(), j.Outputs()
	takesAll := true
	for i, output := range outputs {
		v, isVariable := output.(*Variable)
		takesAll = takesAll && isVariable && h.use(v) != nil && v.Sort.Includes(layout.Holes[layout.Outputs[i]].Sort) &&
			!slices.ContainsFunc(outputs[:i], func(earlier Expr) bool { return Same(earlier, v) })
	}
	last.Tail = slices.EqualFunc(outputs, conclusion.Outputs(), Same) && (takesAll || last.Repeats)
}

func (h *rehearsal) premise(e Expr) *Error {
	c, ok := e.(*Compound)
	switch {
	case !ok || c.Form.Kind != Judgement && c.Form.Kind != Connective:
		return h.use(e)
	case c.Form.Kind == Judgement:
		return cmp.Or(each(c.Inputs(), h.use), each(c.Outputs(), h.match))
	}
	left, right := c.Parts[0], c.Parts[1]
	switch c.Form {
	case Equation:
		if h.use(right) != nil && h.use(left) == nil {
			c.Parts[0], c.Parts[1] = right, left
		}
		return cmp.Or(h.use(c.Parts[1]), h.match(c.Parts[0]))
	case Inequation:
		if _, bare := right.(*Variable); bare {
			return each(c.Parts, h.use)
		}
		return cmp.Or(h.use(left), h.aside().match(right))
	case Or:
		return cmp.Or(h.aside().premise(left), h.aside().premise(right))
	case Choice:
		held := h.aside()
		return cmp.Or(held.premise(c.Parts[2]), held.use(right), h.use(c.Parts[3]), h.match(left))
	case Guard:
		return cmp.Or(h.premise(right), h.premise(left))
	case Check, Diversion:
		return cmp.Or(h.use(right), h.premise(left))
	}
	return each(c.Parts, h.premise)
}

// aside returns a rehearsal for a test whose metavariables are of no use afterwards.
func (h *rehearsal) aside() *rehearsal { return &rehearsal{h.places, maps.Clone(h.known), h.counters} }

// use checks that an expression has a value.
func (h *rehearsal) use(e Expr) *Error {
	switch e := e.(type) {
	case *Variable:
		at, err := h.cellOf(e)
		if err == nil && !h.known[at] {
			return errorAt(e.Start, "the metavariable %s is unbound: nothing before this use gives it a value", e)
		}
		return err
	case *Ellipsis:
		if e.Element == nil {
			return errorAt(e.Start, "an ellipsis that stands alone is only a pattern, and has no value")
		}
		if !h.known[cell{slot: e.To.Slot}] {
			return errorAt(e.Start, "the length %s of this list is unbound: nothing before gives it a value",
				e.To.Letter)
		}
		return h.count(e.To, e.From, func() *Error { return h.use(e.Element) })
	case *Compound:
		if e.Form.Kind == View {
			return errorAt(e.Start, "%s is only a pattern, and has no value", e.Form)
		}
		if e.Form.Kind == Connective {
			return h.aside().premise(e)
		}
	}
	return each(partsOf(e), h.use)
}

// match notes what a pattern gives values to. A metafunction in a pattern is computed, and compared.
func (h *rehearsal) match(e Expr) *Error {
	switch e := e.(type) {
	case *Variable:
		at, err := h.cellOf(e)
		e.Binds = e.Binds || !h.known[at]
		h.known[at] = true
		return err
	case *Ellipsis:
		if e.Element == nil {
			return nil
		}
		h.known[cell{slot: e.To.Slot}] = true
		return h.count(e.To, e.From, func() *Error { return h.match(e.Element) })
	case *Sequence:
		first := slices.IndexFunc(e.Items, IsEllipsis)
		if first >= 0 && slices.ContainsFunc(e.Items[first+1:], IsEllipsis) {
			return errorAt(e.Start, "a pattern can have only one ellipsis in each list")
		}
	case *Compound:
		if e.Form.Kind != Constructor && e.Form.Kind != View {
			return h.use(e)
		}
	}
	return each(partsOf(e), h.match)
}

// IsEllipsis reports whether an item of a sequence stands for any number of terms.
func IsEllipsis(item Expr) bool {
	_, ok := item.(*Ellipsis)
	return ok
}

func (h *rehearsal) cellOf(v *Variable) (cell, *Error) {
	if !v.Indexed {
		return cell{slot: v.Slot}, nil
	}
	at := cell{v.Slot, true, v.Index.Offset}
	if v.Index.Letter == "" {
		return at, nil
	}
	if !h.known[cell{slot: v.Index.Slot}] {
		return at, errorAt(v.Start, "the subscript of %s is unbound: nothing before gives %s a value",
			v, v.Index.Letter)
	}
	value, running := h.counters[v.Index.Slot]
	if !running {
		value = rehearsedLength
	}
	at.index += value
	return at, nil
}
