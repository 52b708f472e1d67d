package static

import (
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
	names "github.com/sem-lang/sem/types/grace"
)

// These functions say what annotations stand for, in any module, and report nothing.

var typeOperators = map[string]kind{
	"|(_)": variantKind, "&(_)": intersectionKind, "+(_)": unionKind, "-(_)": differenceKind,
}

func isTypeOperation(e *ast.Request) bool {
	_, isOperator := typeOperators[e.Name.Text]
	return isOperator && e.Receiver != nil
}

func (u *universe) operate(operator string, left, right *Type) *Type {
	switch k := typeOperators[operator]; k {
	case variantKind:
		return u.variant(left, right)
	case intersectionKind:
		return u.intersection(left, right)
	default:
		return u.build(k, nil, left, right)
	}
}

// denote gives the type that an annotation stands for, with the placeholder for Self. One that is left out is Unknown.
func (u *universe) denote(annotation ast.Expr) *Type {
	if u.denoted[annotation] == nil {
		u.denoted[annotation] = unknown // for a def that is defined by itself
		u.denoted[annotation] = u.findDenotation(annotation)
	}
	return u.denoted[annotation]
}

func (u *universe) denoteAll(annotations []ast.Expr) (all []*Type) {
	for _, annotation := range annotations {
		all = append(all, u.denote(annotation))
	}
	return all
}

func (u *universe) findDenotation(annotation ast.Expr) *Type {
	switch e := annotation.(type) {
	case *ast.SelfType:
		return self
	case *ast.Interface:
		return u.build(interfaceKind, u.sites[e], u.sites[e].variables...)
	case *ast.Request:
		if isTypeOperation(e) {
			return u.operate(e.Name.Text, u.denote(e.Receiver), u.denote(e.Arguments[0]))
		}
		return u.denoteName(e)
	}
	return unknown
}

func (u *universe) denoteName(e *ast.Request) *Type {
	a := u.referent(e)
	switch {
	case a.Declaration == nil:
		return unknown
	case a.Kind == names.TypeParameter:
		return u.typeParameters[a.At()]
	case u.isStandard(a.Declaration, "None"):
		return none
	}
	switch text := u.read(u.description(a.Declaration)).(type) {
	case *ast.TypeDeclaration:
		at := u.sites[text]
		around := u.substituteAll(at.variables[:len(at.variables)-len(text.TypeParameters)], a.owner.arguments())
		own := orUnknowns(u.denoteAll(e.TypeArguments), len(text.TypeParameters))
		return u.build(namedKind, at, append(around, own...)...)
	case *ast.Variable:
		if text.Constant {
			return u.substitute(u.within(a.Owner(), u.denoteConstant(text)), a.owner.arguments())
		}
	}
	return unknown
}

// denoteConstant gives what a def stands for in an annotation. A singleton matches just itself, so it stands for its
// own type. Any other pattern might match anything.
func (u *universe) denoteConstant(v *ast.Variable) *Type {
	if u.isType(v.Value) {
		return u.denote(v.Value)
	}
	object := u.manifest(v.Value)
	if object == unknown {
		return unknown
	}
	matches := u.attribute(object, "matches(_)").Declaration
	switch {
	case matches == nil || matches.Required || !u.isReusedFromStandard(matches):
		return unknown
	case v.Type != nil:
		return u.denote(v.Type)
	}
	return object
}

// isType reports whether an expression is made of types alone.
func (u *universe) isType(expr ast.Expr) bool {
	switch e := expr.(type) {
	case *ast.Unknown, *ast.SelfType, *ast.Interface:
		return true
	case *ast.Request:
		if isTypeOperation(e) {
			return u.isType(e.Arguments[0]) && u.isType(e.Receiver)
		}
		d := u.referent(e).Declaration
		if d == nil {
			return false
		}
		return d.Kind == names.TypeParameter || u.description(d).Kind == names.Type || u.isStandard(d, "None")
	}
	return false
}

// likeTheirOperands are the prefix operators that, on a literal, give a pattern for values of the literal's type.
var likeTheirOperands = []string{"prefix-", "prefix<", "prefix≤", "prefix>", "prefix≥", "prefix=="}

// matched gives a type of all the values that a pattern matches.
func (u *universe) matched(pattern ast.Expr) *Type {
	if t := u.literalType(pattern); t != unknown {
		return t
	}
	e, isRequest := pattern.(*ast.Request)
	switch {
	case isRequest && e.Receiver != nil && (e.Name.Text == "|(_)" || e.Name.Text == "&(_)"):
		return u.operate(e.Name.Text, u.matched(e.Receiver), u.matched(e.Arguments[0]))
	case isRequest && slices.Contains(likeTheirOperands, e.Name.Text):
		return u.literalType(e.Receiver)
	case u.isType(pattern):
		return u.denote(pattern)
	}
	return unknown
}

// literalType gives Unknown for a phrase that is no literal.
func (u *universe) literalType(phrase ast.Statement) *Type {
	switch phrase.(type) {
	case *ast.Number:
		return u.standard("Number")
	case *ast.String:
		return u.standard("String")
	case *ast.Boolean:
		return u.standard("Boolean")
	}
	return unknown
}

// parameterType gives the type of a parameter of a method or a block.
func (u *universe) parameterType(p parameter) *Type {
	switch {
	case p.belongsTo == aMethod || p.annotation == nil:
		return u.denote(p.annotation)
	case p.belongsTo == aHandler:
		return u.standard("ExceptionPacket")
	}
	return u.matched(p.annotation)
}
