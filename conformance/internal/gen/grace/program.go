// Package grace writes random Grace programs.
//
// Grace checks no types before it runs, so the generator keeps the kind of every expression itself.
// Every name is new, and a method requests only what was declared before its name first was, so programs end.
package grace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
)

// A kind is the name of a standard type.
type kind string

const (
	number  kind = "Number"
	text    kind = "String"
	boolean kind = "Boolean"
)

type variable struct {
	name    string
	kind    kind
	mutable bool
}

// A scope is what the phrase being written may use. It is copied on entry to a phrase, and put back after it.
type scope struct {
	variables []variable
	methods   []method
	objects   []instance
	result    kind // that of the enclosing method, if a return may stand here
}

type generator struct {
	*gen.Chooser
	scope
	traits, classes []*class
}

func (g *generator) leave(outer scope) { g.scope = outer }

func (g *generator) declare(prefix string, k kind, mutable bool) string {
	name := g.Name(prefix)
	g.variables = append(slices.Clip(g.variables), variable{name, k, mutable})
	return name
}

func (g *generator) anyKind() kind { return gen.Pick(g.Chooser, number, number, number, text, boolean) }

// prelude declares what every program may use. The method say shows when an operand is evaluated.
const prelude = `method say(tag, value) { print "<{tag}>"; value }`

func write(c *gen.Chooser) string {
	g := &generator{Chooser: c}
	lines := append(g.header(), prelude)
	add := func(feature string, low, high int, line func() string) {
		if feature == "" || g.Uses(feature) {
			lines = append(lines, gen.Several(c, low, high, func() string { return gen.Within(c, 5, line) })...)
		}
	}
	add("", 1, 3, g.temporary)
	add("", 0, 2, g.topLevelMethod)
	add("traits", 1, 2, g.trait)
	add("classes", 1, 3, g.class)
	add("classes", 1, 2, g.namedInstance)
	add("objects", 1, 1, g.namedObject)
	add("", 2, 4, g.statement)
	lines = append(lines, g.probe()...)
	add("", 1, 1, func() string { return g.faultAmong(moduleFaults) })
	return strings.Join(append(lines, g.summary()...), "\n") + "\n"
}

func (g *generator) header() []string {
	var lines []string
	if g.Uses("dialect") {
		lines = append(lines, `dialect "standard"`)
	}
	if g.Uses("modules") && g.OneIn(2) {
		lines = append(lines, `import "random" as random`, `print(random.integerIn 3 to 3)`)
	}
	return lines
}

// summary prints the module's variables, and asks each object for each of its methods.
func (g *generator) summary() []string {
	var lines []string
	for _, o := range g.objects {
		for _, m := range o.public() {
			lines = append(lines, gen.Within(g.Chooser, 0, func() string {
				return fmt.Sprintf("print(%s.%s)", o.name, g.request(m))
			}))
		}
	}
	shown := ""
	for _, v := range g.variables {
		shown += fmt.Sprintf("{%s};", v.name)
	}
	return append(lines, `print "`+shown+`"`)
}

func braces(statements ...string) string { return "{ " + strings.Join(statements, "; ") + " }" }
