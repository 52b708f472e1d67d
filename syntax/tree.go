package syntax

import (
	"reflect"

	"github.com/sem-lang/sem/syntax/source"
)

// A Node is a pointer to a struct that embeds a source.Span. Its other fields are
// exported, and are nodes, names, scalars, or lists and structs of those.
// That shape lets one traversal serve every language.
type Node = source.Located

// A Name is an identifier or an operator in a surface tree.
type Name struct {
	source.Span
	Text string
}

func (n Name) String() string { return n.Text }

// Map converts each element of a list, as every stage does with a node's children.
func Map[From, To any](list []From, convert func(From) To) []To {
	if len(list) == 0 {
		return nil
	}
	converted := make([]To, len(list))
	for i, element := range list {
		converted[i] = convert(element)
	}
	return converted
}

// Rewrite replaces each node of a tree, children first, by what rewrite makes of it, and returns the new root.
// It works in place, so the old tree is used up. The function may change the node that it is given.
func Rewrite[Tree Node](tree Tree, rewrite func(Node) Node) Tree {
	var rewriteSlot func(reflect.Value)
	rewriteSlot = func(slot reflect.Value) {
		node := slot.Interface().(Node)
		eachChild(reflect.ValueOf(node).Elem(), rewriteSlot)
		node.Where().Poll()
		if replacement := rewrite(node); replacement != node {
			slot.Set(reflect.ValueOf(replacement))
		}
	}
	eachChild(reflect.ValueOf(&tree).Elem(), rewriteSlot)
	return tree
}

// Walk calls visit on each node of a tree, parents first. If visit returns false, Walk skips that node's children.
func Walk(tree Node, visit func(Node) bool) {
	var walkSlot func(reflect.Value)
	walkSlot = func(slot reflect.Value) {
		if node := slot.Interface().(Node); visit(node) {
			eachChild(reflect.ValueOf(node).Elem(), walkSlot)
		}
	}
	eachChild(reflect.ValueOf(tree), walkSlot)
}

var (
	spanType = reflect.TypeFor[source.Span]()
	nameType = reflect.TypeFor[Name]()
)

// eachChild calls do on each slot within a value that holds a node. A slot is a field or an element of a list.
func eachChild(value reflect.Value, do func(slot reflect.Value)) {
	switch value.Kind() {
	case reflect.Interface, reflect.Pointer:
		if !value.IsNil() {
			do(value)
		}
	case reflect.Slice:
		for i := range value.Len() {
			eachChild(value.Index(i), do)
		}
	case reflect.Struct:
		if t := value.Type(); t == spanType || t == nameType {
			return
		}
		for i := range value.NumField() {
			eachChild(value.Field(i), do)
		}
	default:
	}
}
