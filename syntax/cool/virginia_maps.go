package cool

import (
	"bufio"
	"io"
	"maps"
	"slices"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A Map is one of the sections that come before the tree in a .cl-type file. Its text is the section's heading.
type Map string

// The maps, in the order of the file.
const (
	ClassMap          Map = "class_map"
	ImplementationMap Map = "implementation_map"
	ParentMap         Map = "parent_map"
)

// WriteVirginiaMap writes one map of a desugared program that has passed its checks. The types may be nil.
func WriteVirginiaMap(w io.Writer, which Map, program *Program, typeOf map[source.Located]string) error {
	d, classes := &itemWriter{bufio.NewWriter(w), typeOf}, classTableOf(program)
	names := slices.Sorted(maps.Keys(classes))
	d.items(string(which))
	if which == ParentMap {
		names = slices.DeleteFunc(names, func(name string) bool { return name == Object })
	}
	list(d, names, func(name string) {
		program.Poll()
		d.items(name)
		switch which {
		case ClassMap:
			list(d, classes.attributes(name), d.attributeEntry)
		case ImplementationMap:
			list(d, classes.methods(name), d.methodEntry)
		case ParentMap:
			d.items(classes[name].Parent.Text)
		}
	})
	return d.out.Flush()
}

func (d *itemWriter) attributeEntry(a *Attribute) {
	if a.Init == nil {
		d.items("no_initializer", a.Name.Text, a.Type.Text)
		return
	}
	d.items("initializer", a.Name.Text, a.Type.Text)
	d.expr(a.Init)
}

func (d *itemWriter) methodEntry(m implementation) {
	d.items(m.Name.Text)
	list(d, m.Formals, func(formal *Formal) { d.items(formal.Name.Text) })
	d.items(m.class)
	if m.Body == nil {
		d.items("0", m.Result.Text, "internal", m.class+"."+m.Name.Text)
		return
	}
	d.expr(m.Body)
}

// A classTable has the classes of a program and the basic ones, whose methods have no bodies.
type classTable map[string]*Class

func classTableOf(program *Program) classTable {
	method := func(name, result string, formals ...string) Feature {
		formal := func(name string) *Formal { return &Formal{Name: syntax.Name{Text: name}} }
		return &Method{
			Name: syntax.Name{Text: name}, Formals: syntax.Map(formals, formal), Result: syntax.Name{Text: result},
		}
	}
	classes := classTable{}
	for name, methods := range map[string][]Feature{
		Object: {method("abort", Object), method("copy", SelfType), method("type_name", "String")},
		"IO": {
			method("in_int", "Int"), method("in_string", "String"),
			method("out_int", SelfType, "x"), method("out_string", SelfType, "x"),
		},
		"String": {method("concat", "String", "s"), method("length", "Int"), method("substr", "String", "i", "l")},
		"Int":    nil,
		"Bool":   nil,
	} {
		classes[name] = &Class{Name: syntax.Name{Text: name}, Parent: &syntax.Name{Text: Object}, Features: methods}
	}
	for _, class := range program.Classes {
		classes[class.Name.Text] = class
	}
	return classes
}

// ancestry lists a class and its ancestors, oldest first.
func (t classTable) ancestry(name string) []*Class {
	classes := []*Class{t[name]}
	for name != Object {
		name = t[name].Parent.Text
		classes = append(classes, t[name])
	}
	slices.Reverse(classes)
	return classes
}

func (t classTable) attributes(name string) (all []*Attribute) {
	for _, class := range t.ancestry(name) {
		for _, feature := range class.Features {
			if a, isAttribute := feature.(*Attribute); isAttribute {
				all = append(all, a)
			}
		}
	}
	return all
}

// An implementation is a method with the class that defines it.
type implementation struct {
	*Method
	class string
}

// methods puts a method that overrides another in that one's position.
func (t classTable) methods(name string) (all []implementation) {
	positions := map[string]int{}
	for _, class := range t.ancestry(name) {
		for _, feature := range class.Features {
			m, isMethod := feature.(*Method)
			if !isMethod {
				continue
			}
			if _, overrides := positions[m.Name.Text]; !overrides {
				positions[m.Name.Text], all = len(all), append(all, implementation{})
			}
			all[positions[m.Name.Text]] = implementation{m, class.Name.Text}
		}
	}
	return all
}
