package core

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
)

// A row is what a store has at an array's location.
type row struct {
	elements term.List
	revision int
}

func (*row) Sort() *term.Sort { return contents }
func (r *row) String() string { return "[" + r.elements.String() + "]" }

func (d *delta) newArray(elements term.List) term.Term {
	return array.Of(d.allocate(&row{elements, 0}))
}

func (d *delta) rowOf(a term.Term) *row {
	return d.store.Get(d.operand(arrays, a).(*term.Node).Parts[0]).(*row)
}

func (d *delta) elements(a term.Term) term.List { return d.rowOf(a).elements }

// replace puts other elements for those of an array from one index up to another, and adds to its revision.
func (d *delta) replace(a term.Term, from, to, revisions int, others ...term.Term) {
	old := d.rowOf(a)
	elements := slices.Concat(old.elements[:from], others, old.elements[to:])
	d.set(a.(*term.Node).Parts[0], &row{elements, old.revision + revisions})
}

// collection returns the array that a value is, or that its first field holds.
func (d *delta) collection(v term.Term) term.Term {
	a := v
	if parts, ok := object.Parts(v); ok && parts[2].(*term.Map).Len() > 0 {
		a = d.store.Get(parts[2].(*term.Map).Entries()[0].Value)
	}
	d.require(a.Sort() == arrays, ast.WrongKind, "an array", v)
	return a
}

func (d *delta) index(a, i term.Term) int {
	count, index := len(d.elements(a)), d.integer(i)
	d.require(0 <= index && index < count, ast.OutOfRange, i.String(), a)
	return index
}

// position returns the index for a position among so many.
func (d *delta) position(p term.Term, count int) int {
	x := d.number(p)
	complaint := fmt.Sprintf("%s is not in 1..%d", strings.TrimSuffix(d.describe(p, d.store), ".0"), count)
	d.require(x == math.Trunc(x) && 1 <= x && x <= float64(count), ast.OutOfRange, complaint, p)
	return int(x) - 1
}

// Arrays.
func init() {
	define(map[*ast.Primitive]meaning{
		ast.ArrayOf: (*delta).newArray,
		ast.ArrayFilled: func(d *delta, v term.List) term.Term {
			d.require(d.integer(v[0]) >= 0, ast.OutOfRange, v[0].String(), v[0])
			return d.newArray(slices.Repeat(v[1:], d.integer(v[0])))
		},
		ast.ArrayLength: func(d *delta, v term.List) term.Term { return term.Int(len(d.elements(v[0]))) },
		ast.ArrayGet:    func(d *delta, v term.List) term.Term { return d.elements(v[0])[d.index(v[0], v[1])] },
		ast.TextSplit: func(d *delta, v term.List) term.Term {
			return d.newArray(term.ListOf(strings.Split(d.text(v[0]), d.text(v[1])), text))
		},
		ast.TextJoin: func(d *delta, v term.List) term.Term {
			return text(d.elements(v[0]).Join(d.text(v[1]), d.text))
		},
	})
}

// Arrays that grow and shrink.
func init() {
	define(map[*ast.Primitive]meaning{
		ast.Count:    func(d *delta, v term.List) term.Term { return float(len(d.elements(d.collection(v[0])))) },
		ast.Revision: func(d *delta, v term.List) term.Term { return float(d.rowOf(v[0]).revision) },
		ast.ElementAt: func(d *delta, v term.List) term.Term {
			elements := d.elements(d.collection(v[0]))
			return elements[d.position(v[1], len(elements))]
		},
		ast.ElementPut: func(d *delta, v term.List) term.Term {
			a := d.collection(v[0])
			count := len(d.elements(a))
			i := d.position(v[1], count+1)
			d.replace(a, i, min(i+1, count), 1, v[2])
			return v[0]
		},
		ast.Append: func(d *delta, v term.List) term.Term {
			a := d.collection(v[0])
			d.replace(a, len(d.elements(a)), len(d.elements(a)), 1, v[1])
			return v[0]
		},
		ast.Insert: func(d *delta, v term.List) term.Term {
			a := d.collection(v[0])
			i := d.position(v[1], len(d.elements(a))+1)
			d.replace(a, i, i, 1, v[2])
			return v[0]
		},
		ast.Remove: func(d *delta, v term.List) term.Term {
			a := d.collection(v[0])
			elements := d.elements(a)
			i := d.position(v[1], len(elements))
			d.replace(a, i, i+1, 1)
			return elements[i]
		},
		ast.ElementsFrom: func(d *delta, v term.List) term.Term {
			elements, from, to := d.elements(v[0]), d.number(v[1]), d.number(v[2])
			var chosen term.List
			for i, element := range elements {
				if position := float64(i + 1); from <= position && position <= to {
					chosen = append(chosen, element)
				}
			}
			return d.newArray(chosen)
		},
		ast.SortScalars: func(d *delta, v term.List) term.Term {
			elements := slices.Clone(d.elements(v[0]))
			if !sortAll[float](elements) && !sortAll[term.Text](elements) {
				return term.Bool(false)
			}
			d.replace(v[0], 0, len(elements), 1, elements...)
			return term.Bool(true)
		},
	})
}

// sortAll sorts a list if its items are all of one type, and reports whether they are.
func sortAll[Scalar float | term.Text](items term.List) bool {
	for _, item := range items {
		if _, ok := item.(Scalar); !ok {
			return false
		}
	}
	slices.SortFunc(items, func(a, b term.Term) int { return cmp.Compare(a.(Scalar), b.(Scalar)) })
	return true
}

func (d *delta) columns(t term.Term) (keys, values term.Term) {
	parts := d.operand(tables, t).(*term.Node).Parts
	return parts[0], parts[1]
}

func (d *delta) indexOfKey(t, key term.Term) int {
	keys, _ := d.columns(t)
	return slices.IndexFunc(d.elements(keys), func(other term.Term) bool {
		return same(key, other) || key.Sort() == floats && term.Equal(key, other)
	})
}

// Tables.
func init() {
	define(map[*ast.Primitive]meaning{
		ast.Table: func(d *delta, _ term.List) term.Term { return table.Of(d.newArray(nil), d.newArray(nil)) },
		ast.TableKeys: func(d *delta, v term.List) term.Term {
			keys, _ := d.columns(v[0])
			return keys
		},
		ast.TableValues: func(d *delta, v term.List) term.Term {
			_, values := d.columns(v[0])
			return values
		},
		ast.TablePosition: func(d *delta, v term.List) term.Term { return float(d.indexOfKey(v[0], v[1]) + 1) },
		ast.TablePut: func(d *delta, v term.List) term.Term {
			keys, values := d.columns(v[0])
			if i := d.indexOfKey(v[0], v[1]); i >= 0 {
				d.replace(keys, i, i, 1)
				d.replace(values, i, i+1, 1, v[2])
				return unit
			}
			end := len(d.elements(keys))
			d.replace(keys, end, end, 1, v[1])
			d.replace(values, end, end, 1, v[2])
			return unit
		},
		ast.TableRemove: func(d *delta, v term.List) term.Term {
			keys, values := d.columns(v[0])
			last := len(d.elements(keys)) - 1
			i := d.position(v[1], last+1)
			for _, column := range []term.Term{keys, values} {
				d.replace(column, i, i+1, 0, d.elements(column)[last])
				d.replace(column, last, last+1, 1)
			}
			return unit
		},
	})
}
