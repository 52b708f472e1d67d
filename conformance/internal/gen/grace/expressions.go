package grace

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// expr writes an expression of a kind. It needs no parentheses around it.
func (g *generator) expr(k kind) string {
	of := func(form func(kind) string) func() string { return func() string { return "(" + form(k) + ")" } }
	return gen.Choose(g.Chooser, of(g.atom),
		gen.Option("", 2, of(g.atom)),
		gen.Option("", 8, of(g.operation)),
		gen.Option("", 3, of(g.announced)),
		gen.Option("requests", 6, of(g.anyRequest)).If(len(g.answering(k)) > 0),
		gen.Option("if", 2, of(g.conditional)),
		gen.Option("blocks", 2, of(g.application)),
		gen.Option("match", 1, of(g.match)),
		gen.Option("exceptions", 1, of(g.try)),
		gen.Option("objects", 1, of(g.nestedObjects)),
	)
}

func (g *generator) atom(k kind) string {
	variables := gen.Where(g.variables, func(v variable) bool { return v.kind == k })
	if len(variables) > 0 && !g.OneIn(3) {
		return variables[max(g.Below(len(variables)), g.Below(len(variables)))].name
	}
	switch {
	case k == text && g.Allows(gen.Escapes) && g.OneIn(5):
		return gen.Pick(g.Chooser, `"q\"\\"`, `"\{//\}"`)
	case k == text:
		return gen.Pick(g.Chooser, `""`, `"a"`, `"a"`, `"ab"`, `"b"`, `"Grace"`, `"x y"`, `"é"`)
	case k == boolean:
		return gen.Pick(g.Chooser, "true", "false")
	case g.Uses("numerals") && g.OneIn(4):
		return gen.Pick(g.Chooser, "2.5", "0.125", "1e2", "25e-1", "2x101", "16xfF", "0x10")
	}
	return strconv.Itoa(g.Natural())
}

// operations are phrases in which $N, $S and $B stand for a number, a string and a Boolean.
var operations = map[kind][]string{
	number: {
		"$N + $N", "$N - $N", "$N * $N", "$N + $N * $N", "$N - $N - $N", "$N / 4", "$N.abs % 7", "$N.abs ÷ 3",
		"-$N", "$N.abs", "$N.floor", "$S.size", `$S.indexOf($S ++ "a")`,
	},
	text: {
		"$S ++ $S", "$S ++ $N", "$N.asString", "$S.asUpper", "$S * 2",
		"$S.substringFrom 1 to 2", `$S.replace "a" with($S)`,
	},
	boolean: {
		"$N < $N", "$N ≤ $N", "$N > $N", "$N ≥ $N", "$N == $N", "$N ≠ $N", "$S == $S", "$S < $S", "$N == $S",
		"!$B", "$B.not", "$B && $B", "$B || $B", "$B && { $B }", "$B || { $B }", "($N < $N) && { $B }",
	},
}

func (g *generator) operation(k kind) string {
	switch {
	case k == text && g.OneIn(3):
		return g.interpolation()
	case k == number && g.Uses("collections") && g.OneIn(8):
		sum, each := g.Name("sum"), g.Name("each")
		return fmt.Sprintf("%s.fold { %[2]s, %[3]s → %[2]s * 2 + %[3]s } startingWith 0", g.numbers(), sum, each)
	}
	return g.instantiate(g.AmongTexts(operations[k]...))
}

func (g *generator) instantiate(phrase string) string { return g.Fill(phrase, g.holes()) }

// interpolation holds only atoms, since the specification lets no string with holes stand in another.
func (g *generator) interpolation() string {
	return fmt.Sprintf(`"{%s}-{%s}"`, g.atom(number), g.atom(g.anyKind()))
}

func (g *generator) numbers() string {
	if g.OneIn(2) {
		return fmt.Sprintf("(%d..%d)", g.Below(3), g.Below(4))
	}
	return "[" + strings.Join(gen.Several(g.Chooser, 0, 3, func() string { return g.expr(number) }), ", ") + "]"
}

func (g *generator) announced(k kind) string { return g.announce(g.expr(k)) }

// announce makes an expression show when it is evaluated.
func (g *generator) announce(e string) string {
	return fmt.Sprintf("say(%d, %s)", g.Serial("announcement"), e)
}

// answering lists the methods that give a kind. Those of other objects have the receiver in their names.
func (g *generator) answering(k kind) []method {
	methods := slices.Clone(g.methods)
	for _, o := range g.objects {
		for _, m := range o.public() {
			m.name = o.name + "." + m.name
			methods = append(methods, m)
		}
	}
	return gen.Where(methods, func(m method) bool { return m.result == k })
}

func (g *generator) anyRequest(k kind) string {
	return g.request(gen.Pick(g.Chooser, g.answering(k)...))
}

func (g *generator) conditional(k kind) string {
	written := fmt.Sprintf("if (%s) then %s", g.expr(boolean), g.body(k))
	if g.OneIn(3) {
		written += fmt.Sprintf(" elseif { %s } then %s", g.expr(boolean), g.body(k))
	}
	return written + " else " + g.body(k)
}

func (g *generator) application(k kind) string {
	defer g.leave(g.scope)
	parameter := g.anyKind()
	argument := g.expr(parameter)
	name := g.declare("b", parameter, false)
	return fmt.Sprintf("{ %s%s → %s; %s }.apply(%s)", name, g.annotated(": ", parameter),
		g.statement(), g.expr(k), argument)
}

// match has cases of which no two match one value.
func (g *generator) match(k kind) string {
	subject, patterns := g.anyKind(), []string{"0", "1 | 2", "_: String", "true", "false"}
	if subject == number { // The documents do not say what this pattern makes of any other value.
		patterns = append(patterns, ">2")
	}
	written := "match(" + g.expr(subject) + ")"
	for _, pattern := range gen.Shuffled(g.Chooser, patterns)[:g.Between(1, 3)] {
		written += fmt.Sprintf(" case { %s → %s }", pattern, g.expr(k))
	}
	return written + " else { " + g.expr(k) + " }"
}

func (g *generator) try(k kind) string {
	packet := g.Name("e")
	written := fmt.Sprintf("try { if (%s) then { %s.raise(%s) }; %s }", g.expr(boolean),
		gen.Pick(g.Chooser, "BoundsError", "NoSuchObject"), g.expr(text), g.expr(k))
	written += fmt.Sprintf(" catch { _: BoundsError → %s } catch { %s: Exception → print(%[2]s.message); %s }",
		g.expr(k), packet, g.expr(k))
	if g.OneIn(2) {
		written += " finally " + g.statements()
	}
	return written
}

// nestedObjects reaches a value through self, outer and the features that need an object of their own.
func (g *generator) nestedObjects(k kind) string {
	defer g.leave(g.scope)
	g.result = ""
	shape := g.AmongTexts(
		"object { def %[1]s = %[2]s; def %[1]sinner is public = object { method get { outer.%[1]s } } }.%[1]sinner.get",
		"object { var %[1]s := 0; method %[1]sget { self.%[1]s := %[2]s; self.%[1]s } }.%[1]sget",
		"object { method %[1]s → Self { self }; method prefix- { %[2]s }; method +(_) { -self } }.%[1]s + 0",
		"object { method %[1]s⟦%[1]sT where %[1]sT <: Object⟧(%[1]sx: %[1]sT) { %[1]sx } }.%[1]s⟦%[3]s⟧(%[2]s)",
		"object { once method %[1]s { %[2]s }; %[1]s }.%[1]s",
		"object { def %[1]slabel is annotation; method %[1]s is %[1]slabel { %[2]s } }.%[1]s",
	)
	return fmt.Sprintf(shape, g.Name("n"), g.expr(k), k)
}
