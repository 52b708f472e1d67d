package grace

import (
	"maps"
	"slices"

	ast "github.com/sem-lang/sem/syntax/grace"
)

// This file is same-type(d, d′), by which an heir may declare again a type that it reuses. Every module is held to
// that, so it does not use the conformance of package static.
//
// A type is a set of interfaces, and an interface a set of methods. So two types are identical whatever the order of
// their parts, and whatever names they give to types and parameters.

// A written type is an expression with what its names mean. A nil expression is Unknown.
type written struct {
	expr      ast.Expr
	scope     *scope
	arguments map[*Declaration]written // of the type parameters in scope
}

func (w written) at(e ast.Expr) written { return written{e, w.scope, w.arguments} }

// A member of an interface is a signature, or else a type that cannot be unfolded, such as Number.
type member struct {
	written
	signature *ast.Signature
}

// A comparison assumes that the signatures which it is already comparing are identical, so it ends on recursive types.
type comparison struct {
	*Checked
	assumed [][2]*ast.Signature
	fuel    int // When it is spent, the types are taken to be identical.
}

const comparisonFuel = 10_000

// sameType reports whether the second declaration, which may be nil, is of the same type as the first.
func (p *Checked) sameType(old, newer *Declaration) bool {
	if newer == nil || newer.Kind != Type || old.TypeParameters != newer.TypeParameters {
		return false
	}
	variables := freshVariables(old.TypeParameters)
	c := &comparison{Checked: p, fuel: comparisonFuel}
	return c.same(p.unfold(old, variables), p.unfold(newer, variables))
}

// freshVariables gives types that are each identical only to itself.
func freshVariables(count int) []written {
	variables := make([]written, count)
	for i := range variables {
		variables[i].expr = &ast.Ellipsis{}
	}
	return variables
}

// unfold gives the right side of a type declaration.
func (p *Checked) unfold(d *Declaration, arguments []written) written {
	t := p.node(d).(*ast.TypeDeclaration)
	return written{t.Value, p.parameterScope(t, d.scope, t.Generics, nil), nil}.given(t.Generics, arguments)
}

// given binds the type parameters that the innermost scope declares. One that has no argument is Unknown.
func (w written) given(generics ast.Generics, arguments []written) written {
	bound := map[*Declaration]written{}
	maps.Copy(bound, w.arguments)
	for i, name := range generics.TypeParameters {
		var argument written
		if i < len(arguments) {
			argument = arguments[i]
		}
		bound[w.scope.names[name.Text]] = argument
	}
	return written{w.expr, w.scope, bound}
}

func (c *comparison) same(a, b written) bool {
	if d := c.named(a); d != nil && d.Kind == Type && d == c.named(b) && c.sameOperands(a, b) {
		return true
	}
	left, right := c.interfaces(a), c.interfaces(b)
	return c.fuel <= 0 || sameSets(left, right, func(x, y []member) bool { return sameSets(x, y, c.sameMember) })
}

func sameSets[T any](xs, ys []T, same func(x, y T) bool) bool {
	isIn := func(set []T) func(T) bool {
		return func(x T) bool { return slices.ContainsFunc(set, func(y T) bool { return same(x, y) }) }
	}
	return all(xs, isIn(ys)) && all(ys, isIn(xs))
}

func all[T any](xs []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(xs, func(x T) bool { return !holds(x) })
}

// named finds the declaration that a type names, or nil.
func (c *comparison) named(w written) *Declaration {
	e, ok := w.expr.(*ast.Request)
	switch {
	case !ok || len(e.Arguments) > 0:
		return nil
	case e.Receiver == nil:
		target, _ := c.lookUp(e.Name.Text, w.scope)
		return target.Declaration
	}
	if receiver := c.manifest(e.Receiver, w.scope).object; receiver != nil {
		return c.Attribute(receiver, e.Name.Text)
	}
	return nil
}

// interfaces unfolds a type into its variants, each as its members.
func (c *comparison) interfaces(w written) (variants [][]member) {
	c.fuel--
	e, _ := w.expr.(*ast.Request)
	literal, _ := w.expr.(*ast.Interface)
	d := c.named(w)
	argument, isBound := w.arguments[d]
	switch {
	case c.fuel <= 0:
		return nil
	case isBound:
		return c.interfaces(argument)
	case d != nil && d.Kind == Type:
		return c.interfaces(c.unfold(d, operands(w)))
	case literal != nil:
		var members []member
		for _, s := range literal.Signatures {
			members = append(members, member{w, s})
		}
		return [][]member{members}
	case e != nil && e.Name.Text == "|(_)":
		return slices.Concat(c.interfaces(w.at(e.Receiver)), c.interfaces(w.at(e.Arguments[0])))
	case e != nil && e.Name.Text == "&(_)":
		return c.meet(c.interfaces(w.at(e.Receiver)), c.interfaces(w.at(e.Arguments[0])))
	}
	return [][]member{{{written: w}}}
}

func (c *comparison) meet(left, right [][]member) (variants [][]member) {
	for _, x := range left {
		for _, y := range right {
			c.fuel -= 1 + len(x) + len(y)
			if c.fuel <= 0 {
				return nil
			}
			variants = append(variants, slices.Concat(x, y))
		}
	}
	return variants
}

// operands gives the type arguments of a named type, or the two sides of an operator.
func operands(w written) (parts []written) {
	e := w.expr.(*ast.Request)
	expressions := e.TypeArguments
	if len(e.Arguments) > 0 {
		expressions = append([]ast.Expr{e.Receiver}, e.Arguments...)
	}
	for _, part := range expressions {
		parts = append(parts, w.at(part))
	}
	return parts
}

func (c *comparison) sameOperands(a, b written) bool {
	return slices.EqualFunc(operands(a), operands(b), c.same)
}

func (c *comparison) sameMember(a, b member) bool {
	if a.signature != nil && b.signature != nil {
		return a.signature.Name.Text == b.signature.Name.Text && c.sameSignature(a, b)
	}
	if a.signature != nil || b.signature != nil {
		return false
	}
	switch x := a.expr.(type) {
	case nil, *ast.Unknown:
		_, isUnknown := b.expr.(*ast.Unknown)
		return isUnknown || b.expr == nil
	case *ast.SelfType:
		_, isSelf := b.expr.(*ast.SelfType)
		return isSelf
	case *ast.Request:
		y, ok := b.expr.(*ast.Request)
		return ok && x.Name.Text == y.Name.Text && c.sameOpaque(a.written, b.written)
	}
	return a.expr == b.expr
}

// sameOpaque compares two requests of one name. Two type parameters of classes are taken to be given the same type.
func (c *comparison) sameOpaque(a, b written) bool {
	x, y := c.named(a), c.named(b)
	areParameters := x != nil && y != nil && x.Kind == TypeParameter && y.Kind == TypeParameter
	return (x == y || areParameters) && c.sameOperands(a, b)
}

func (c *comparison) sameSignature(a, b member) bool {
	x, y := a.signature, b.signature
	if slices.Contains(c.assumed, [2]*ast.Signature{x, y}) || slices.Contains(c.assumed, [2]*ast.Signature{y, x}) {
		return true
	}
	c.assumed = append(c.assumed, [2]*ast.Signature{x, y})
	defer func() { c.assumed = c.assumed[:len(c.assumed)-1] }()
	variables := freshVariables(len(x.TypeParameters))
	inside := func(m member) written {
		inner := c.parameterScope(m.signature, m.scope, m.signature.Generics, nil)
		return written{nil, inner, m.arguments}.given(m.signature.Generics, variables)
	}
	left, right := inside(a), inside(b)
	sameParameter := func(p, q *ast.Parameter) bool { return c.same(left.at(p.Type), right.at(q.Type)) }
	return len(x.TypeParameters) == len(y.TypeParameters) &&
		slices.EqualFunc(x.Parameters, y.Parameters, sameParameter) && c.same(left.at(x.Result), right.at(y.Result))
}
