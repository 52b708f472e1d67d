package groo

import (
	"slices"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	check "github.com/sem-lang/sem/types/groo"
)

func (g *generator) someType() check.Type {
	if g.Uses("functions") && g.OneIn(5) {
		return g.signature(g.plainType)
	}
	return g.plainType()
}

// plainType is any type but that of a function.
func (g *generator) plainType() check.Type {
	switch {
	case len(g.creatable) > 0 && g.Uses("objects") && g.OneIn(4):
		return gen.Pick(g.Chooser, g.creatable...)
	case g.Uses("floats") && g.OneIn(8):
		return check.Float
	}
	return gen.Pick(g.Chooser, check.Int, check.Int, check.Int, check.Int, check.Bool, check.String)
}

func (g *generator) signature(part func() check.Type) *check.Function {
	signature := &check.Function{Params: gen.Several(g.Chooser, 0, 2, part), Result: part()}
	if g.OneIn(5) {
		signature.Result = check.Void
	}
	return signature
}

// expr returns an expression whose type conforms to the one wanted.
func (g *generator) expr(want check.Type) phrase {
	suits := func(t check.Type) bool { return check.Conforms(t, want) }
	targets := gen.Where(g.scope, func(v variable) bool {
		return suits(v.declared) && !v.fixed && g.canWrite(v.declared)
	})
	fields := gen.Where(g.fields, func(f field) bool { return suits(f.declared) && !f.unset && g.canReach(f.owner) })
	methods := gen.Where(g.callable, func(m *method) bool { return suits(m.signature.Result) && g.canCall(m) })
	closures := gen.Where(g.scope, func(v variable) bool {
		f, ok := v.declared.(*check.Function)
		return ok && suits(f.Result) &&
			!slices.ContainsFunc(f.Params, func(t check.Type) bool { return !g.canWrite(t) })
	})
	return gen.Choose(g.Chooser, func() phrase { return g.atom(want) }, append(g.operators(want),
		gen.Option("", 2, func() phrase { return g.atom(want) }),
		gen.Option("assignment", 2, func() phrase { return g.assignExpr(gen.Pick(g.Chooser, targets...)) }).
			If(len(targets) > 0),
		gen.Option("objects", 2, func() phrase { return g.attribute(gen.Pick(g.Chooser, fields...)) }).
			If(len(fields) > 0),
		gen.Option("", 4, func() phrase { return g.callMethod(gen.Pick(g.Chooser, methods...)) }).If(len(methods) > 0),
		gen.Option("", 4, func() phrase { return g.callClosure(gen.Pick(g.Chooser, closures...)) }).
			If(len(closures) > 0),
	)...)
}

// canWrite reports whether an expression of a type is sure to be possible here.
func (g *generator) canWrite(t check.Type) bool {
	if class, ok := t.(check.Class); ok {
		return slices.Contains(g.creatable, class)
	}
	return !g.midLine || !isFunction(t)
}

func (g *generator) canReach(owner check.Class) bool { return slices.Contains(g.creatable, owner) }

func (g *generator) canCall(m *method) bool {
	return (g.canReach(m.owner) || g.self.Extends(m.owner.Class)) &&
		!slices.ContainsFunc(m.signature.Params, func(t check.Type) bool { return !g.canWrite(t) })
}

// rightSide is an operand after an =, where a function can be written out.
func (g *generator) rightSide(premise string, want check.Type) phrase {
	if signature, ok := want.(*check.Function); ok && (g.midLine || g.OneIn(2)) {
		return g.anonymous(signature)
	}
	return g.operand(premise, want)
}

func (g *generator) anonymous(signature *check.Function) phrase {
	params, body := g.function(signature, func([]variable) { g.statements(0, 1, 1) })
	return phrase{&ast.Function{Params: params, Result: annotation(signature.Result), Body: body}, signature}
}

func (g *generator) atom(want check.Type) phrase {
	known := gen.Where(g.scope, func(v variable) bool { return check.Conforms(v.declared, want) })
	if len(known) > 0 && !g.OneIn(3) {
		v := gen.Pick(g.Chooser, known...)
		return phrase{named(v.name), v.declared}
	}
	switch t := want.(type) {
	case check.Class:
		return construct(gen.Pick(g.Chooser,
			append(gen.Where(g.creatable, func(c check.Class) bool { return c.Extends(t.Class) }), t)...))
	case *check.Function:
		return g.functionValue(t)
	}
	return phrase{g.literal(want), want}
}

func (g *generator) literal(t check.Type) ast.Expr {
	switch t {
	case check.Bool:
		return &ast.Bool{Value: g.OneIn(2)}
	case check.Float:
		return &ast.Float{Digits: gen.Pick(g.Chooser, "0.5", "1.5", "1.5", "2.25", "3.0", "10.75")}
	case check.String:
		if g.Allows(gen.Escapes) && g.OneIn(3) {
			return &ast.String{Value: gen.Pick(g.Chooser, "\"q\"", "\\", "\t", "\n")}
		}
		return &ast.String{Value: gen.Pick(g.Chooser, "a", "a", "b", "ab", "")}
	}
	if len(g.labels) > 0 && g.OneIn(6) {
		return gen.Pick(g.Chooser, g.labels...)
	}
	return numeral(g.Natural())
}

// functionValue is a constructor or a method if one fits, and otherwise a new variable that holds a function.
func (g *generator) functionValue(want *check.Function) phrase {
	for _, class := range gen.Shuffled(g.Chooser, g.creatable) {
		if constructor := (&check.Function{Result: class}); check.Conforms(constructor, want) {
			return phrase{named(class.Name), constructor}
		}
	}
	for _, m := range gen.Shuffled(g.Chooser, g.callable) {
		if check.Conforms(m.signature, want) && !m.recursive && g.canCall(m) {
			return phrase{g.methodValue(m), m.signature}
		}
	}
	return phrase{g.declare(g.anonymous(want)), want}
}

func (g *generator) assignExpr(v variable) phrase {
	return phrase{assign(named(v.name), g.operand("an assigned value conforms", v.declared).Expr), v.declared}
}

// attribute reads a field, or sometimes writes it.
func (g *generator) attribute(f field) phrase {
	e := dot(g.expr(f.owner).Expr, f.name)
	if g.canWrite(f.declared) && g.OneIn(3) {
		e = assign(e, g.expr(f.declared).Expr)
	}
	return phrase{e, f.declared}
}

func (g *generator) methodValue(m *method) ast.Expr {
	if g.self.Extends(m.owner.Class) && (!g.canReach(m.owner) || !g.OneIn(3)) {
		return named(m.name)
	}
	return dot(g.expr(m.owner).Expr, m.name)
}

func (g *generator) callMethod(m *method) phrase { return g.callOn(g.methodValue(m), m) }

// callOn calls a method directly, or through a variable that holds it.
func (g *generator) callOn(callee ast.Expr, m *method) phrase {
	if !m.recursive && !g.midLine && g.Uses("functions") && g.OneIn(5) {
		callee = g.declare(phrase{callee, m.signature})
	}
	args := g.args(m.signature.Params)
	if m.recursive {
		args[0] = numeral(g.Below(3))
	}
	return phrase{call(callee, args...), m.signature.Result}
}

func (g *generator) callClosure(v variable) phrase {
	signature := v.declared.(*check.Function)
	return phrase{call(named(v.name), g.args(signature.Params)...), signature.Result}
}

func (g *generator) args(params []check.Type) []ast.Expr {
	args := syntax.Map(params, func(t check.Type) ast.Expr { return g.operand("an argument conforms", t).Expr })
	if g.Breaks("each argument has a parameter") {
		return append(args, numeral(0))
	}
	return args
}
