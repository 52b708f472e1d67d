package cool

import "github.com/sem-lang/sem/syntax"

// A basicMethod is a signature as the manual's section 8 gives it.
type basicMethod struct {
	name    string
	formals []string
	result  string
}

// A basicClass is a class that every program has. All but Object inherit from Object.
type basicClass struct {
	name    string
	final   bool
	methods []basicMethod
}

var basicClasses = []basicClass{
	{name: "Object", methods: []basicMethod{
		{"abort", nil, "Object"},
		{"type_name", nil, "String"},
		{"copy", nil, "SELF_TYPE"},
	}},
	{name: "IO", methods: []basicMethod{
		{"out_string", []string{"String"}, "SELF_TYPE"},
		{"out_int", []string{"Int"}, "SELF_TYPE"},
		{"in_string", nil, "String"},
		{"in_int", nil, "Int"},
	}},
	{name: "Int", final: true},
	{name: "Bool", final: true},
	{name: "String", final: true, methods: []basicMethod{
		{"length", nil, "Int"},
		{"concat", []string{"String"}, "String"},
		{"substr", []string{"Int", "Int"}, "String"},
	}},
}

func basicClassNamed(name string) (basicClass, bool) {
	for _, class := range basicClasses {
		if class.name == name {
			return class, true
		}
	}
	return basicClass{}, false
}

func (c *checker) declareBasicMethods(class basicClass) {
	named := func(name string) Type { return c.resolve(syntax.Name{Text: name}) }
	for _, m := range class.methods {
		c.methods.Declare(c.class, m.name, &signature{syntax.Map(m.formals, named), named(m.result)})
	}
}
