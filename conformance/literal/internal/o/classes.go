package o

import (
	"iter"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/o"
)

// A class is what one class declares itself.
type class struct {
	name, parent term.Name
	fields       []*field
	initialiser  *routine
	methods      map[term.Name][]*routine
}

// A field is one declaration of a field. Another of the same name, in an heir, is another slot.
type field struct {
	name     term.Name
	declared term.Term
}

// A routine is one declaration of a procedure, a method or an initialiser.
type routine struct {
	name       term.Term
	parameters term.List // their types
	result     term.Term // its type
	tree       *ast.Procedure
	owner      *class // nil for a procedure
	// code is the parameters and the body as evaluation has them. It is built for the first call.
	code term.Term
}

func newClass(declared *ast.Class) *class {
	c := &class{name: nameOf(declared.Name), parent: parentOf(declared), methods: map[term.Name][]*routine{}}
	for _, d := range declared.Fields {
		c.fields = append(c.fields, &field{nameOf(d.Name), typeOf(d)})
	}
	c.initialiser = newRoutine(c, &ast.Procedure{Parameters: declared.Parameters, Body: declared.Init})
	c.initialiser.name, c.initialiser.result = initialiserName.Of(c.name), objectType.Of(c.name)
	for _, m := range declared.Methods {
		c.methods[nameOf(m.Name)] = append(c.methods[nameOf(m.Name)], newRoutine(c, m))
	}
	return c
}

// noParent stands for the parent of a class without SUBCLASSOF. It is no class name, which has a capital.
const noParent = "none"

func parentOf(c *ast.Class) term.Name {
	if c.Parent == nil {
		return noParent
	}
	return nameOf(*c.Parent)
}

func newRoutine(owner *class, p *ast.Procedure) *routine {
	result, _ := returnParameter(p.Result)
	parameters := term.ListOf(p.Parameters, typeOf)
	return &routine{name: nameOf(p.Name), parameters: parameters, result: result, tree: p, owner: owner}
}

func (*field) Sort() *term.Sort { return fieldNames }
func (f *field) String() string { return f.name.String() }

func (r *routine) Sort() *term.Sort {
	if r.owner != nil {
		return methodNames
	}
	return procedureNames
}

func (r *routine) String() string { return r.name.String() + "(" + r.parameters.String() + ")" }

// ancestry yields a class and its ancestors, nearest first.
func (p *program) ancestry(name term.Name) iter.Seq[*class] {
	return func(yield func(*class) bool) {
		for c := p.classes[name]; c != nil && yield(c); {
			c = p.classes[c.parent]
		}
	}
}

// field returns the nearest field of a name that a class declares or inherits, or nil.
func (p *program) field(name term.Term, of term.Name) *field {
	for c := range p.ancestry(of) {
		for _, f := range c.fields {
			if f.name == name {
				return f
			}
		}
	}
	return nil
}

// methods returns the methods of a name in a class and in its ancestors, nearest first.
func (p *program) methods(name, of term.Name) (all overloads) {
	for c := range p.ancestry(of) {
		all = append(all, c.methods[name]...)
	}
	return all
}
