package reduce

import (
	"reflect"
	"slices"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A part mirrors a node of any language's tree, so that edits can be made and taken back without touching the tree.
type part struct {
	source.Span
	value    reflect.Value // a struct, or a pointer to one
	parent   *part
	field    reflect.StructField // of the parent
	children []*part

	edited bool
	with   []*part // what stands in its place, if it is edited
}

func mirror(tree syntax.Node) *part {
	return newPart(reflect.ValueOf(tree), nil, reflect.StructField{})
}

// newPart mirrors a node and its descendants. It returns nil for a scalar or an absent node.
func newPart(value reflect.Value, parent *part, field reflect.StructField) *part {
	if value.Kind() == reflect.Interface {
		value = value.Elem()
	}
	content := reflect.Indirect(value)
	if content.Kind() != reflect.Struct || content.Type() == reflect.TypeFor[source.Span]() {
		return nil
	}
	p := &part{value: value, parent: parent, field: field}
	if located, ok := reflect.TypeAssert[source.Located](value); ok {
		p.Span = located.Where()
	}
	for field, slot := range content.Fields() {
		for _, element := range elementsOf(slot) {
			if child := newPart(element, p, field); child != nil {
				p.children = append(p.children, child)
			}
		}
	}
	return p
}

func elementsOf(slot reflect.Value) (elements []reflect.Value) {
	if slot.Kind() != reflect.Slice {
		return []reflect.Value{slot}
	}
	for _, element := range slot.Seq2() {
		elements = append(elements, element)
	}
	return elements
}

// tree builds the edited tree.
func (p *part) tree() syntax.Node { return p.build()[0].Interface().(syntax.Node) }

func (p *part) build() (built []reflect.Value) {
	if p.edited {
		for _, other := range p.with {
			built = append(built, other.build()...)
		}
		return built
	}
	duplicate := reflect.New(reflect.Indirect(p.value).Type())
	duplicate.Elem().Set(reflect.Indirect(p.value))
	for _, child := range p.children {
		duplicate.Elem().FieldByIndex(child.field.Index).SetZero()
	}
	for _, child := range p.children {
		fill(duplicate.Elem().FieldByIndex(child.field.Index), child.build())
	}
	if p.value.Kind() != reflect.Pointer {
		duplicate = duplicate.Elem()
	}
	return []reflect.Value{duplicate}
}

func fill(slot reflect.Value, values []reflect.Value) {
	if slot.Kind() == reflect.Slice {
		slot.Set(reflect.Append(slot, values...))
	} else if len(values) > 0 {
		slot.Set(values[0])
	}
}

func (p *part) listed() bool { return p.parent != nil && p.field.Type.Kind() == reflect.Slice }

// takes reports whether another part could stand in this one's place.
func (p *part) takes(other *part) bool {
	slot := p.field.Type
	if p.listed() {
		slot = slot.Elem()
	}
	return other.value.Type().AssignableTo(slot)
}

func (p *part) takesAll(others []*part) bool {
	return (p.listed() || len(others) == 1) &&
		!slices.ContainsFunc(others, func(other *part) bool { return !p.takes(other) })
}

// below lists a part's descendants to some depth: shallow ones first, and later ones before earlier,
// as uses must go before declarations.
func (p *part) below(depth int) []*part {
	var parts []*part
	for level := []*part{p}; len(level) > 0 && depth != 0; depth-- {
		start := len(parts)
		for _, parent := range level {
			for _, child := range slices.Backward(parent.children) {
				parts = append(parts, child)
			}
		}
		level = parts[start:]
	}
	return parts
}

func (p *part) all() []*part { return p.below(-1) }

// in returns the children in a field.
func (p *part) in(field string) []*part {
	return slices.DeleteFunc(slices.Clone(p.children), func(child *part) bool { return child.field.Name != field })
}

// present reports whether the edited tree still has the part where it was, or higher up.
func (p *part) present() bool {
	moved := []*part{}
	for ; p != nil; p = p.parent {
		if p.edited && !slices.ContainsFunc(p.with, func(other *part) bool { return slices.Contains(moved, other) }) {
			return false
		}
		moved = append(moved, p)
	}
	return true
}

func (p *part) holds(other *part) bool {
	for ; other != nil; other = other.parent {
		if other == p {
			return true
		}
	}
	return false
}
