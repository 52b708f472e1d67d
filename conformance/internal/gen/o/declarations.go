package o

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
)

func (g *generator) program() string {
	classes := syntax.Map(g.classes, g.class)
	g.known = g.classes
	procedures := syntax.Map(g.procedures, g.procedure)
	probeClasses, probeProcedures, blocks := g.probe()
	classes, procedures = append(classes, probeClasses...), append(procedures, probeProcedures...)
	if g.forward {
		classes, procedures = gen.Shuffled(g.Chooser, classes), gen.Shuffled(g.Chooser, procedures)
	}
	declarations := sequence(sequence(classes...), g.illFormedClass(), sequence(procedures...), g.illFormedProcedure())
	return sequence("USING [", declarations, "] DO", g.main(blocks))
}

func (g *generator) class(c *class) string {
	g.known = g.classes[:slices.Index(g.classes, c)]
	parameters := g.parameters(c.parameters)
	text := "CLASS " + c.name + formals(parameters)
	if c.parent != nil {
		text += " SUBCLASSOF " + c.parent.name
	}
	if len(c.fields) > 0 {
		text += " FIELDS " + declarations(c.fields, " ")
	}
	text += " INIT " + g.initialiser(c, parameters)
	g.known = append(slices.Clone(g.known), c)
	if g.forward {
		g.known = g.classes
	}
	if len(c.methods) > 0 {
		text += " [" + sequence(syntax.Map(c.methods, func(m *routine) string { return g.method(c, m) })...) + "]"
	}
	return text
}

// initialiser fills every object field before it lets this be used.
func (g *generator) initialiser(c *class, parameters []variable) string {
	g.scope, g.rank = parameters, 0
	body := []string{g.announce(c.name)}
	for _, field := range c.allFields() {
		if field.declared.isObject() || !g.OneIn(4) {
			body = append(body, gen.Within(g.Chooser, 1, func() string {
				return g.store(ast.This+"."+field.name, field.declared)
			}))
		}
	}
	g.declare(variable{name: ast.This, declared: c, fixed: true})
	if g.forward && g.OneIn(2) {
		g.rank = math.MaxInt
		body = append(body, gen.Within(g.Chooser, 1, g.statement))
	}
	return block(body...)
}

func (g *generator) method(c *class, m *routine) string {
	return "METHOD " + g.routine(m, []variable{{name: ast.This, declared: c, fixed: true}})
}

func (g *generator) procedure(p *routine) string { return "PROCEDURE " + g.routine(p, nil) }

func (g *generator) routine(r *routine, receiver []variable) string {
	defer func(outer []*routine) { g.procedures = outer }(g.procedures)
	using, parameters := g.subprocedures(r), g.parameters(r.parameters)
	header := r.name + formals(parameters)
	result := variable{name: g.Word("r"), declared: r.result}
	if r.result != nothing {
		header += " RETURNS " + result.String()
	}
	if r.recursive {
		parameters[0].fixed = true
	}
	g.scope, g.rank = slices.Concat(receiver, parameters), r.rank
	return sequence(header, using, gen.Within(g.Chooser, 4, func() string { return g.body(r, result, len(receiver)) }))
}

// subprocedures writes a routine's USING list, and makes it visible. A subprocedure may hide an outer procedure.
func (g *generator) subprocedures(parent *routine) string {
	if !g.Uses("subprocedures") || len(g.procedures) == 0 || !g.OneIn(5) || parent.rank%rankGap == 1 {
		return ""
	}
	sub := g.planRoutine("s", g.procedures)
	outer := gen.Pick(g.Chooser, g.procedures...)
	if outer.rank < parent.rank && g.Allows("hidden procedures") && g.OneIn(2) {
		sub.name, sub.parameters, sub.recursive = outer.name, outer.parameters, outer.recursive
	}
	sub.rank = parent.rank - 1
	g.procedures = hiding(g.procedures, []*routine{sub}, (*routine).sameSignature)
	return "USING [" + g.procedure(sub) + "]"
}

// body ends by printing a parameter, which shows whether the calls in between have disturbed it.
func (g *generator) body(r *routine, result variable, receivers int) string {
	parameters := slices.Clone(g.scope[receivers:])
	body := []string{g.announce(r.name)}
	if result.declared.isObject() {
		body = append(body, g.store(result.name, result.declared))
	}
	if result.declared != nothing {
		g.declare(result)
	}
	if r.recursive {
		body = append(body, g.recursion(r, parameters[0], receivers > 0))
	}
	// A call on this shows whether an inherited method finds an override.
	own := gen.Where(g.callees(), func(c callee) bool { return c.receiver == ast.This+"." })
	if len(own) > 0 && !g.OneIn(3) {
		body = append(body, g.scoped(func() string { return g.invoke(gen.Pick(g.Chooser, own...)) }))
	} else if g.OneIn(2) {
		body = append(body, g.scoped(g.statement))
	}
	if result.declared == integer && !g.OneIn(8) {
		body = append(body, g.store(result.name, integer))
	}
	if len(parameters) > 0 {
		body = append(body, g.show(gen.Pick(g.Chooser, parameters...)))
	}
	return block(body...)
}

func (g *generator) recursion(r *routine, counter variable, isMethod bool) string {
	arguments := append([]string{counter.name + " - 1"}, syntax.Map(r.parameters[1:], g.exactly)...)
	self := callee{routine: r}
	if isMethod {
		self.receiver = ast.This + "."
	}
	return fmt.Sprintf("IF %s > 0 THEN %s", counter.name, g.scoped(func() string {
		return g.use(self.call(arguments), r.result)
	}))
}

// announce prints a mark that tells this body from its overloads and overrides.
func (g *generator) announce(name string) string {
	return fmt.Sprintf(`PRINTS "<%s%d>"`, name, g.Serial("body"))
}

func (g *generator) parameters(sequence []*class) []variable {
	return syntax.Map(sequence, func(t *class) variable { return variable{name: g.Word("x"), declared: t} })
}

func formals(parameters []variable) string { return "(" + declarations(parameters, ", ") + ")" }

func declarations(variables []variable, separator string) string {
	return strings.Join(syntax.Map(variables, variable.String), separator)
}

func (g *generator) main(probes []string) string {
	g.scope, g.rank = nil, math.MaxInt
	part := func(write func() string) string { return gen.Within(g.Chooser, 5, write) }
	body := append(slices.Clone(probes), part(func() string { return g.local(integer) }))
	for _, c := range g.classes {
		body = append(body, part(func() string { return g.exercise(c) }))
	}
	for _, p := range g.procedures {
		body = append(body, part(func() string { return g.invoke(callee{routine: p, rivals: g.procedures}) }))
	}
	body = append(body, gen.Several(g.Chooser, 2, 4, func() string { return part(g.statement) })...)
	return block(append(body, g.illTypedCommand(), g.failure(), `PRINTLNS "end"`)...)
}

// exercise makes an object and calls its methods, through a variable that may have an ancestor's type.
func (g *generator) exercise(c *class) string {
	x := variable{name: g.Word("o"), declared: gen.Pick(g.Chooser, gen.Where(g.classes, c.subtypeOf)...)}
	commands := []string{x.String(), x.name + " := " + g.instantiation(c)}
	g.declare(x)
	for _, m := range methodsOf(x) {
		if !g.OneIn(4) {
			commands = append(commands, g.invoke(m))
		}
	}
	return sequence(append(commands, g.show(x))...)
}

func sequence(parts ...string) string { return strings.Join(parts, " ") }

func block(commands ...string) string { return "{" + sequence(commands...) + "}" }
