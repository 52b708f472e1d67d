package show

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// outline describes a surface tree or a core term by the names of its Go types and fields.
func outline[Root any](root Root, typeOf map[source.Located]string) *spec.Tree {
	return outliner{typeOf}.trees("", reflect.ValueOf(root))[0]
}

type outliner struct{ typeOf map[source.Located]string }

// trees returns nothing for an absent part, and a tree for each element of a list.
func (o outliner) trees(role string, v reflect.Value) []*spec.Tree {
	switch {
	case v.Kind() == reflect.Interface:
		return o.trees(role, v.Elem())
	case !v.IsValid() || v.Kind() == reflect.Func || v.Kind() == reflect.Pointer && v.IsNil():
		return nil
	case v.Kind() == reflect.Slice && v.Type().Name() == "":
		return o.elements(role, v)
	}
	tree := o.tree(v)
	tree.Role = role
	return []*spec.Tree{tree}
}

func (o outliner) elements(role string, list reflect.Value) (trees []*spec.Tree) {
	for i := range list.Len() {
		trees = append(trees, o.trees(role, list.Index(i))...)
	}
	return trees
}

func (o outliner) tree(v reflect.Value) *spec.Tree {
	switch x := v.Interface().(type) {
	case syntax.Name:
		return &spec.Tree{Value: x.Text}
	case *syntax.Name:
		return &spec.Tree{Value: x.Text}
	case *core.Primitive:
		return &spec.Tree{Value: x.Name}
	case core.Const:
		return &spec.Tree{Label: "Const", Value: core.Summary(x)}
	case *core.Mark:
		return &spec.Tree{
			Label: "Mark", Value: x.Rule.Name(), Span: spec.RangeOf(x.Phrase.Where()),
			Children: o.trees("", reflect.ValueOf(x.Term)),
		}
	}
	switch content := reflect.Indirect(v); content.Kind() {
	case reflect.Struct:
		return o.node(v, content)
	case reflect.Slice:
		return &spec.Tree{Label: content.Type().Name(), Children: o.elements("", content)}
	default:
		if _, isTerm := v.Interface().(core.Term); isTerm {
			return &spec.Tree{Label: content.Type().Name(), Value: fmt.Sprint(content)}
		}
		return &spec.Tree{Value: fmt.Sprint(content)}
	}
}

// node leaves out the options that are off. A node whose only part is a scalar has that as its value.
func (o outliner) node(v, content reflect.Value) *spec.Tree {
	tree := &spec.Tree{Label: content.Type().Name()}
	if located, ok := reflect.TypeAssert[source.Located](v); ok && v.Kind() == reflect.Pointer {
		tree.Span, tree.Type = spec.RangeOf(located.Where()), o.typeOf[located]
	}
	for field, part := range content.Fields() {
		isPart := field.IsExported() && field.Type != reflect.TypeFor[source.Span]()
		if isPart && (field.Name == "Value" || !part.IsZero()) {
			tree.Children = append(tree.Children, o.trees(strings.ToLower(field.Name), part)...)
		}
	}
	if len(tree.Children) == 1 && tree.Children[0].Label == "" {
		tree.Value, tree.Children = tree.Children[0].Value, nil
	}
	return tree
}
