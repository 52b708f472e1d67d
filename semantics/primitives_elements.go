package semantics

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.IsWhole:      {unary: isWhole},
		core.Count:        {unary: countElements},
		core.ElementAt:    {binary: elementAt},
		core.ElementPut:   {general: elementPut},
		core.Append:       {binary: appendElement},
		core.Insert:       {general: insertElement},
		core.Remove:       {binary: removeElement},
		core.ElementsFrom: {general: elementsFrom},
		core.Revision:     {unary: revision},
		core.SortScalars:  {unary: sortScalars},
	})
}

func numberValue(n int) value { return floatValue(float64(n)) }

func isWhole(_ *frame, _ *site, v value) value {
	return boolValue(v.isFloat() && v.float()-math.Trunc(v.float()) == 0)
}

// held returns the array that v is, or that its first field holds, or else nil.
// Looking in the field lets a primitive serve as a method of a collection.
func (v value) held() *array {
	if o := v.object(); o != nil && len(o.fields) > 0 && !o.fields[0].isUnset() {
		v = o.fields[0]
	}
	return v.array()
}

// indexAmong turns a position among so many into an index.
func (v value) indexAmong(count int) (index int, ok bool) {
	position := int(v.float())
	return position - 1, v.isFloat() && float64(position) == v.float() && uint(position-1) < uint(count)
}

// indexesAmong gives the bounds of those positions from p to q that exist.
func indexesAmong(count int, p, q float64) (start, end int) {
	if !(p <= q && p <= float64(count) && q >= 1) {
		return 0, 0
	}
	return int(math.Ceil(max(p, 1))) - 1, int(min(q, float64(count)))
}

// noPosition is the fault of a position that is not one of so many.
func (f *frame) noPosition(at *site, p value, count int) value {
	if !p.isFloat() {
		return f.wrongKind(at, aNumber, p)
	}
	position := strings.TrimSuffix(f.m.describe(p), ".0")
	return f.fault(at, core.OutOfRange, fmt.Sprintf("%s is not in 1..%d", position, count), p)
}

// withoutPosition is the fault for when locate has failed: either a is no collection, or p is no position in it.
func (f *frame) withoutPosition(at *site, a, p value, past int) value {
	if a.held() == nil {
		return f.wrongKind(at, anArray, a)
	}
	return f.noPosition(at, p, len(a.held().elements)+past)
}

// locate turns a position into an index. So many positions past the end are allowed too. A nil array has none.
func (a *array) locate(p value, past int) (index int, ok bool) {
	if a == nil {
		return 0, false
	}
	return p.indexAmong(len(a.elements) + past)
}

func countElements(f *frame, at *site, v value) value {
	a := v.held()
	if a == nil {
		return f.wrongKind(at, anArray, v)
	}
	return numberValue(len(a.elements))
}

func revision(f *frame, at *site, a value) value {
	if a.array() == nil {
		return f.wrongKind(at, anArray, a)
	}
	return floatValue(float64(a.array().revision))
}

func elementAt(f *frame, at *site, v, p value) value {
	a := v.held()
	i, ok := a.locate(p, 0)
	if !ok {
		return f.withoutPosition(at, v, p, 0)
	}
	return a.elements[i]
}

func elementPut(f *frame, at *site, operands []value) value {
	collection, p, element := operands[0], operands[1], operands[2]
	a := collection.held()
	i, ok := a.locate(p, 0)
	if !ok {
		return insertElement(f, at, operands)
	}
	a.elements[i] = element
	a.revision++
	return collection
}

func appendElement(f *frame, at *site, v, element value) value {
	a := v.held()
	switch {
	case a == nil:
		return f.wrongKind(at, anArray, v)
	case !f.makeRoom(at, a):
		return halted.result()
	}
	a.push(element)
	return v
}

func (a *array) push(v value) {
	a.elements = append(a.elements, v)
	a.revision++
}

// makeRoom comes before adding an element. It doubles a full array, where append would copy a long one far more often.
func (f *frame) makeRoom(at *site, a *array) bool {
	const leastRoom = 4
	if len(a.elements) < cap(a.elements) {
		return true
	}
	room := max(2*len(a.elements), leastRoom)
	if !f.reserve(at, int64(valueSize*room)) {
		return false
	}
	a.elements = append(make([]value, 0, room), a.elements...)
	return true
}

func insertElement(f *frame, at *site, operands []value) value {
	a := operands[0].held()
	i, ok := a.locate(operands[1], 1)
	switch {
	case !ok:
		return f.withoutPosition(at, operands[0], operands[1], 1)
	case !f.makeRoom(at, a):
		return halted.result()
	}
	a.elements = slices.Insert(a.elements, i, operands[2])
	a.revision++
	return operands[0]
}

// removeElement takes constant time at either end, so that an array serves as a queue.
func removeElement(f *frame, at *site, v, p value) value {
	a := v.held()
	i, ok := a.locate(p, 0)
	if !ok {
		return f.withoutPosition(at, v, p, 0)
	}
	removed := a.elements[i]
	a.revision++
	if i == 0 {
		a.elements[0], a.elements = unset, a.elements[1:]
	} else {
		a.elements = slices.Delete(a.elements, i, i+1)
	}
	return removed
}

func elementsFrom(f *frame, at *site, operands []value) value {
	a, p, q := operands[0], operands[1], operands[2]
	switch {
	case a.array() == nil:
		return f.wrongKind(at, anArray, a)
	case !p.isFloat() || !q.isFloat():
		return f.wrongKinds(at, aNumber, value.isFloat, p, q)
	}
	start, end := indexesAmong(len(a.array().elements), p.float(), q.float())
	if !f.reserve(at, int64(thingSize+valueSize*(end-start))) {
		return halted.result()
	}
	return arrayValue(slices.Clone(a.array().elements[start:end]))
}

func sortScalars(f *frame, at *site, v value) value {
	switch a := v.array(); {
	case a == nil:
		return f.wrongKind(at, anArray, v)
	case a.holdsOnly(value.isFloat):
		slices.SortFunc(a.elements, func(x, y value) int { return cmp.Compare(x.float(), y.float()) })
	case a.holdsOnly(value.isText):
		slices.SortFunc(a.elements, func(s, t value) int { return cmp.Compare(s.text().s, t.text().s) })
	default:
		return boolValue(false)
	}
	v.array().revision++
	return boolValue(true)
}

func (a *array) holdsOnly(is func(value) bool) bool {
	return !slices.ContainsFunc(a.elements, func(v value) bool { return !is(v) })
}
