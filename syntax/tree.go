package syntax

import (
	"reflect"

	"github.com/sem-lang/sem/syntax/source"
)

// A Node is a pointer to a struct that embeds a source.Span. Its other fields are
// exported, and are nodes, names, scalars, or lists and structs of those.
// That shape lets one traversal serve every language.
type Node = source.Located

var (
	spanType = reflect.TypeFor[source.Span]()
	nameType = reflect.TypeFor[Name]()
)

// Rewrite returns a copy of a tree in which each node, children first, is
// replaced by what rewrite makes of it. The function may change the copy that it is given.
func Rewrite[Tree Node](tree Tree, rewrite func(Node) Node) Tree {
	rewriteIn(reflect.ValueOf(&tree).Elem(), rewrite)
	return tree
}

func rewriteIn(slot reflect.Value, rewrite func(Node) Node) {
	switch slot.Kind() {
	case reflect.Interface, reflect.Pointer:
		if !slot.IsNil() {
			slot.Set(rewritten(reflect.ValueOf(slot.Interface()), rewrite))
		}
	case reflect.Slice:
		slot.Set(reflect.AppendSlice(reflect.Zero(slot.Type()), slot))
		for i := range slot.Len() {
			rewriteIn(slot.Index(i), rewrite)
		}
	case reflect.Struct:
		if slot.Type() == spanType || slot.Type() == nameType {
			return
		}
		for i := range slot.NumField() {
			rewriteIn(slot.Field(i), rewrite)
		}
	default:
	}
}

func rewritten(pointer reflect.Value, rewrite func(Node) Node) reflect.Value {
	duplicate := reflect.New(pointer.Type().Elem())
	duplicate.Elem().Set(pointer.Elem())
	rewriteIn(duplicate.Elem(), rewrite)
	if node, ok := reflect.TypeAssert[Node](duplicate); ok {
		node.Where().Poll()
		return reflect.ValueOf(rewrite(node))
	}
	return duplicate
}

// Walk calls visit on each node of a tree, parents first. It skips the children of a node for which visit returns false.
func Walk(tree Node, visit func(Node) bool) { walk(reflect.ValueOf(tree), visit) }

func walk(value reflect.Value, visit func(Node) bool) {
	switch value.Kind() {
	case reflect.Interface:
		walk(value.Elem(), visit)
	case reflect.Pointer:
		if node, ok := reflect.TypeAssert[Node](value); !value.IsNil() && (!ok || visit(node)) {
			walk(value.Elem(), visit)
		}
	case reflect.Slice:
		for i := range value.Len() {
			walk(value.Index(i), visit)
		}
	case reflect.Struct:
		if value.Type() == spanType || value.Type() == nameType {
			return
		}
		for i := range value.NumField() {
			walk(value.Field(i), visit)
		}
	default:
	}
}
