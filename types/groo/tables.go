package groo

import (
	"math/big"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/types"
)

// These are the auxiliary functions of the report's section 6.5. Of two declarations of a name, a table keeps the
// first.

// library gives the type of what each library function prints.
var library = map[string]Primitive{"prints": String, "printi": Int, "printf": Float, "printb": Bool}

// buildTables is dt_d and dv_t, with dv_m and dv_l for each class and enum.
func (c *checker) buildTables(decls []ast.Decl) {
	c.named = map[string]Type{}
	for _, primitive := range primitives {
		c.named[string(primitive)] = primitive
	}
	for name, printed := range library {
		c.Globals[name] = &Variable{Name: name, Kind: Library, Type: &Function{[]Type{printed}, Void}}
	}
	c.Classes = types.NewHierarchy(c.declareGlobals(decls), "")
	for _, class := range c.Classes.Ordered {
		c.named[class.Name], c.Globals[class.Name].Type = Class{class}, &Function{Result: Class{class}}
	}
	for _, class := range c.Classes.Ordered {
		c.declareMembers(class)
	}
}

// declareGlobals returns the headings of the classes, whose types must wait for the hierarchy.
func (c *checker) declareGlobals(decls []ast.Decl) (headings []types.Heading) {
	for _, decl := range decls {
		name := decl.Declares().Text
		if c.named[name] != nil {
			continue
		}
		v := &Variable{Name: name, Kind: Constructor, Type: Unknown, Declaration: decl}
		switch d := decl.(type) {
		case *ast.Class:
			headings = append(headings, types.HeadingOf(d.Name, d.Parent))
		case *ast.Enum:
			v.Kind, v.Type = EnumObject, c.enumType(d)
		}
		c.named[name], c.Globals[name], c.Declared[decl] = v.Type, v, v
	}
	return headings
}

// Declaration returns the text of a class.
func (c *Checked) Declaration(class *types.Class) *ast.Class {
	return c.Globals[class.Name].Declaration.(*ast.Class)
}

// enumType is dv_l.
func (c *checker) enumType(enum *ast.Enum) *Enum {
	t, next := &Enum{enum.Name.Text, map[string]*Variable{}}, new(big.Int)
	for _, label := range enum.Labels {
		if label.Value != nil {
			next = label.Value.Value()
		}
		v := &Variable{Name: label.Name.Text, Kind: Label, Type: Int, Declaration: label, Value: next}
		t.Labels[v.Name], c.Declared[label], next = v, v, successor(next)
	}
	return t
}

func successor(n *big.Int) *big.Int { return new(big.Int).Add(n, big.NewInt(1)) }

// declareMembers is dv_m, on top of what the class inherits.
func (c *checker) declareMembers(class *types.Class) {
	for _, member := range c.Declaration(class).Members {
		v := &Variable{Declaration: member, Owner: class}
		switch m := member.(type) {
		case *ast.Field:
			v.Name, v.Kind, v.Type = m.Name.Text, Field, c.denoted(m.Type)
		case *ast.Method:
			v.Name, v.Kind, v.Type = m.Name.Text, Method, c.signature(m.Params, m.Result)
		}
		c.Declared[member], v.earlier = v, c.Member(class, v.Name)
		if v.earlier == nil || v.earlier.Owner != class {
			c.members.Declare(class, v.Name, v)
		}
	}
}

// signature is Tp_p(param, dt) → T_t(type, dt).
func (c *checker) signature(params []*ast.Param, result ast.Type) *Function {
	return &Function{syntax.Map(params, func(p *ast.Param) Type { return c.denoted(p.Type) }), c.denoted(result)}
}

// denoted is T_t.
func (c *checker) denoted(annotation ast.Type) Type {
	switch t := annotation.(type) {
	case *ast.FunctionType:
		return &Function{spread(c.denoted(t.From)), c.denoted(t.To)}
	case *ast.TupleType:
		return &Tuple{syntax.Map(t.Elements, c.denoted)}
	case *ast.SimpleType:
		if named := c.named[t.Name]; named != nil {
			return named
		}
	}
	return Unknown
}

// spread gives the parameters that the type before an arrow stands for.
func spread(from Type) []Type {
	if tuple, ok := from.(*Tuple); ok {
		return tuple.Elements
	}
	if from == Void {
		return nil
	}
	return []Type{from}
}
