package semantics

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/core"
)

// A collection is an object with a layer of the library's that captures an array or a table.
// If several objects capture one, as a list and its iterators do, it belongs to the first that the program sees.
type collection struct {
	replay.Value      // the object
	keyed        bool // its table's values matter, and not just the keys
}

// contents are a collection's elements, or its keys and their values.
type contents struct {
	collection
	items, values *array
}

func (c contents) size() int { return len(c.items.elements) }

// contentsOf returns the arrays of an array or a table, or of an object that holds one in its first field.
func contentsOf(v value) (c contents, ok bool) {
	if v.isUnset() {
		return c, false
	}
	if t := v.table(); t != nil {
		return contents{items: &t.keys, values: &t.values}, true
	}
	return contents{items: v.held()}, v.held() != nil
}

// adoptCollection gives a new box the array or table that it captures, if no other box has it.
func (t *tracer) adoptCollection(o *object) (contents, bool) {
	c, layer := capturedContents(o.template)
	if layer == nil {
		return c, false
	}
	if _, taken := t.collections.get(c.items); taken {
		return c, false
	}
	c.Value = replay.Value{Text: describeObject(o), Box: o.box()}
	c.keyed = c.values != nil && layer.name() != t.m.words.Set
	t.collections.put(c.items, c.collection)
	return c, true
}

// capturedContents finds the newest layer that captures an array or a table, if there is one.
func capturedContents(layer *template) (contents, *template) {
	if layer.layout.own.inLibrary {
		for _, captured := range layer.closed {
			if captured.isUnset() || captured.cell() == nil {
				continue
			}
			if c, ok := contentsOf(captured.cell().content); ok && captured.cell().content.object() == nil {
				return c, layer
			}
		}
	}
	for _, parent := range slices.Backward(layer.parents) {
		if c, found := capturedContents(parent); found != nil {
			return c, found
		}
	}
	return contents{}, nil
}

func (t *tracer) elements(c contents, from, to int) (elements []replay.Element) {
	for i := from; i < to; i++ {
		e := replay.Element{Value: t.shown(c.items.elements[i])}
		if c.keyed {
			e = replay.Element{Key: e.Value, Value: t.shown(c.values.elements[i])}
		}
		elements = append(elements, e)
	}
	return elements
}

// noteContents shows a collection as a location of the store. Of a long one it shows the elements around an index.
func (t *tracer) noteContents(c contents, around int) {
	const most = 12
	from, to := 0, c.size()
	if !t.wholeValues && to > most {
		from = max(0, min(around-most/2, to-most))
		to = from + most
	}
	var texts []string
	if from > 0 {
		texts = append(texts, fmt.Sprintf("… %d more", from))
	}
	for _, e := range t.elements(c, from, to) {
		texts = append(texts, e.String())
	}
	if to < c.size() {
		texts = append(texts, fmt.Sprintf("… %d more", c.size()-to))
	}
	binding := spec.Binding{Name: c.Text, Location: c.Text, Value: "[" + strings.Join(texts, ", ") + "]"}
	t.observer.Note(spec.Note{Kind: spec.Stored, Binding: binding})
}

// A reach gives the indexes, from and before, of the elements that a primitive may replace or remove.
type reach func(c contents, operands []value) (from, to int)

// reaches has the primitives that change an array or a table, which is their first operand.
var reaches = map[*core.Primitive]reach{
	core.Append:      func(c contents, _ []value) (int, int) { return c.size(), c.size() },
	core.SortScalars: func(c contents, _ []value) (int, int) { return 0, c.size() },
	core.ElementPut:  elementNamed,
	core.Remove:      elementNamed,
	core.Insert: func(c contents, operands []value) (int, int) {
		from, _ := elementNamed(c, operands)
		return from, from
	},
	core.TablePut: func(c contents, operands []value) (int, int) {
		if table := operands[0].table(); table != nil && table.position(operands[1]) > 0 {
			return table.position(operands[1]) - 1, table.position(operands[1])
		}
		return c.size(), c.size()
	},
	core.TableRemove: func(c contents, operands []value) (int, int) {
		from, _ := elementNamed(c, operands)
		return from, c.size() // The last entry takes the place of the one removed.
	},
}

// elementNamed is the element at the position that the second operand gives, or else the end.
func elementNamed(c contents, operands []value) (from, to int) {
	if i, ok := operands[1].indexAmong(c.size()); ok {
		return i, i + 1
	}
	return c.size(), c.size()
}

// delta is the meaning of a primitive. In a traced run, one that changes a collection also reports the change.
func (l *linker) delta(p *core.Primitive) delta {
	meaning := deltaOf(p)
	if l.m.tracer == nil || reaches[p] == nil {
		return meaning
	}
	return reportingSplices(meaning, reaches[p])
}

func reportingSplices(meaning delta, reachOf reach) delta {
	return delta{general: func(f *frame, at *site, operands []value) value {
		t := f.tracer
		c, known := contentsOf(operands[0])
		if known {
			c.collection, known = t.collections.get(c.items)
		}
		if !known {
			return meaning.apply(f, at, operands)
		}
		from, to := reachOf(c, operands)
		removed, after, revision := t.elements(c, from, to), c.size()-to, c.items.revision
		r := meaning.apply(f, at, operands)
		if c.items.revision == revision {
			return r
		}
		added := t.elements(c, from, c.size()-after)
		if t.state != nil {
			t.state.Change(splice(c.collection, from, removed, added))
		}
		t.noteContents(c, from)
		return r
	}}
}

// splice leaves out the elements at either end that a wide change, such as sorting, has left as they were.
func splice(c collection, index int, removed, added []replay.Element) replay.Change {
	for len(removed) > 1 && len(added) > 0 && removed[0] == added[0] {
		index, removed, added = index+1, removed[1:], added[1:]
	}
	for len(removed) > 1 && len(added) > 0 && removed[len(removed)-1] == added[len(added)-1] {
		removed, added = removed[:len(removed)-1], added[:len(added)-1]
	}
	return replay.Change{
		Kind: replay.Spliced, Box: c.Box, Label: c.Text,
		Index: index, Removed: removed, Elements: added,
	}
}
