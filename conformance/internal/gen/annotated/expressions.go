package annotated

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// expr writes an expression whose type conforms to the given one. It can be a receiver as it stands.
func (g *generator) expr(wanted *shape) string {
	s := g.orSlip(wanted)
	methods := gen.Where(g.methods, func(m method) bool { return m.result.conforms(s) })
	requests := g.requestsGiving(s)
	return gen.Choose(g.Chooser, func() string { return g.simple(s) },
		gen.Option("", 3, func() string { return g.request(gen.Pick(g.Chooser, methods...)) }).If(len(methods) > 0),
		gen.Option("", 5, func() string { return gen.Pick(g.Chooser, requests...)() }).If(len(requests) > 0),
		gen.Option("", 3, func() string { return g.objectLiteral(s) }).If(s.form == declared),
		gen.Option("", 3, func() string { return g.operation(s) }).If(s.form == basic),
		gen.Option("", 2, func() string { return g.simple(g.narrower(s)) }),
		gen.Option("", 1, func() string { return fmt.Sprintf("second⟦%s⟧(%s, %s)", s, g.expr(s), g.expr(s)) }),
		gen.Option("", 1, func() string { return g.conditional(s) }),
		gen.Option("", 1, func() string { return g.match(s) }),
		gen.Option("", 1, func() string { return g.try(s) }),
		gen.Option("", 1, func() string { return g.valueOf(s) }),
	)
}

// simple writes a variable, or else makes a value.
func (g *generator) simple(s *shape) string {
	variables := gen.Where(g.variables, func(v variable) bool { return v.shape.conforms(s) })
	if len(variables) > 0 && !g.OneIn(3) {
		return gen.Pick(g.Chooser, variables...).name
	}
	switch s.form {
	case declared:
		return classOf(s)
	case box:
		return fmt.Sprintf("box⟦%s⟧(%s)", s.parts[0], g.expr(s.parts[0]))
	case list:
		return fmt.Sprintf("(list⟦%s⟧ [%s, %s])", s.parts[0], g.expr(s.parts[0]), g.expr(s.parts[0]))
	case function:
		return g.block(s)
	case variant:
		return g.simple(gen.Pick(g.Chooser, s.parts...))
	default:
		return g.literal(s)
	}
}

func (g *generator) literal(s *shape) string {
	switch s {
	case number:
		return "(" + strconv.Itoa(g.Natural()) + ")"
	case text:
		return strconv.Quote(g.Word("w"))
	}
	return strconv.FormatBool(g.OneIn(2))
}

// block may be applied after its method has ended, so it does not return.
func (g *generator) block(s *shape) string {
	defer g.leave(g.scope)
	g.result = nil
	parameter := g.declare("b", g.orSlip(s.parts[0]), false)
	return fmt.Sprintf("{ %s → %s }", parameter, g.expr(s.parts[1]))
}

// requestsGiving lists the ways to ask a variable for a value of a type.
func (g *generator) requestsGiving(s *shape) (ways []func() string) {
	for _, v := range g.variables {
		for _, m := range v.shape.requests() {
			// A block in a var could come to apply itself.
			if m.result.conforms(s) && !v.mutable {
				ways = append(ways, func() string { return v.name + "." + g.request(m) })
			}
		}
	}
	return ways
}

func (g *generator) request(m method) string {
	var arguments []string
	for _, p := range m.parameters {
		arguments = append(arguments, g.expr(p))
	}
	return m.name + bracketed(arguments)
}

func (g *generator) operation(s *shape) string {
	operand := gen.Pick(g.Chooser, number, text)
	switch {
	case s == boolean && g.OneIn(2):
		return fmt.Sprintf("(%s && { %s })", g.expr(boolean), g.expr(boolean))
	case s == boolean:
		return fmt.Sprintf("(%s < %s)", g.expr(operand), g.expr(operand))
	case g.OneIn(3):
		return fmt.Sprintf("least⟦%s⟧(%s, %s)", s, g.expr(s), g.expr(s))
	case s == text:
		return fmt.Sprintf("(%s.trim ++ %s)", g.expr(text), g.expr(operand))
	}
	return fmt.Sprintf("(%s + %s.size)", g.expr(number), g.expr(text))
}

func (g *generator) conditional(s *shape) string {
	e := fmt.Sprintf("if (%s) then { %s }", g.expr(boolean), g.expr(s))
	if g.OneIn(3) {
		e += fmt.Sprintf(" elseif { %s } then { %s }", g.expr(boolean), g.expr(s))
	}
	if !g.slips() {
		e += fmt.Sprintf(" else { %s }", g.expr(s))
	}
	return "(" + e + ")"
}

func (g *generator) match(s *shape) string {
	subject := g.withAnother(g.anyShape(1))
	return "(" + g.cases(g.expr(subject), subject, func(variable) string { return g.expr(s) }) + ")"
}

// cases writes a match with a case for each member of a variant.
func (g *generator) cases(subject string, s *shape, body func(variable) string) string {
	parts := []string{"match (" + subject + ")"}
	for _, member := range s.parts {
		outer := g.scope
		parameter := g.declare("c", member, false)
		parts = append(parts, fmt.Sprintf("case { %s → %s }", parameter, body(g.variables[len(g.variables)-1])))
		g.leave(outer)
	}
	return strings.Join(parts, " ")
}

func (g *generator) try(s *shape) string {
	body := fmt.Sprintf(`if (%s) then { Refusal.raise "no" } else { %s }`, g.expr(boolean), g.expr(s))
	return fmt.Sprintf("(try { %s } catch { %s: Refusal → %s } finally { 0 })", body, g.Name("x"), g.expr(s))
}

func (g *generator) valueOf(s *shape) string {
	defer g.leave(g.scope)
	declaration := g.temporary()
	return fmt.Sprintf("(valueOf { %s; %s })", declaration, g.expr(s))
}
