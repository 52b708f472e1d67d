package grace

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// uncertain reports whether an earlier mistake has left some of the names in scope unknown.
func (c *checker) uncertain() bool {
	for s := c.scope; s != nil; s = s.outer {
		if s.isObject && s.self.incomplete() {
			return true
		}
	}
	m := c.scope.self.Module
	return m.broken || m.Dialect != nil && m.Dialect.Object.incomplete()
}

// unknown reports an implicit request that stands for nothing.
func (c *checker) unknown(e *ast.Request) {
	switch name := e.Name.Text; {
	case c.uncertain():
	case c.neededTooSoon(name):
		c.Fail(e.Name, unbornSelf, "the attribute "+name)
	case strings.Contains(name, "("):
		c.Fail(e.Name, "there is no method %s%s", name, c.hint(name))
	default:
		c.Fail(e.Name, "there is no variable or method %s%s", name, c.hint(name))
	}
}

func (c *checker) neededTooSoon(name string) bool {
	for s := c.scope; s != nil; s = s.outer {
		if s.unborn && s.self.scope.names[name] != nil {
			return true
		}
	}
	return false
}

// habits answers the words that other languages, and earlier versions of Grace, have taught.
var habits = map[string]string{
	"this": "the current object is self", "super": "to reach an overridden method, give it an alias in the inherit clause",
	"null": "Grace has no null", "nil": "Grace has no nil", "new": "to make an object, request its class",
	"break": "to leave a loop, return from its method", "continue": "Grace's loops have no continue",
	"inherits": "the word is inherit", "println": "the method is print(_)",
}

var laterParts = []string{"then", "else", "elseif", "case", "catch", "finally", "do"}

func (c *checker) hint(name string) string {
	word, m := firstWord(name), c.scope.self.Module
	switch {
	case m.Dialect != nil && !m.hasStandard() && m.Dialect.Object.scope.names[name] != nil:
		return fmt.Sprintf("; the dialect %s has one, but it is not public", m.Dialect.Name)
	case !m.hasStandard() && c.lookUpInDialect(name, &Module{Dialect: c.Standard.Module}).Declaration != nil:
		return "; the standard dialect has one, but this module's dialect does not"
	case habits[word] != "":
		return "; " + habits[word]
	case slices.Contains(laterParts, word) && word != name && !strings.HasPrefix(name, "do(_)w"):
		return fmt.Sprintf("; if %s continues the request above, put it on the line of the closing brace, or indent it", word)
	}
	return c.suggest(name, c.visibleNames(c.scope))
}

// suggest offers a near spelling, or else the names that start with the same word.
func (c *checker) suggest(name string, candidates iter.Seq[string]) string {
	const maxOffered, maxErrors = 3, 20 // Each search looks at every name in scope.
	if len(c.Diagnostics) >= maxErrors {
		return ""
	}
	var namesakes []string
	for candidate := range candidates {
		if candidate != name && firstWord(candidate) == firstWord(name) && !slices.Contains(namesakes, candidate) {
			namesakes = append(namesakes, candidate)
		}
	}
	if len(namesakes) == 0 {
		return c.Suggest(name, candidates)
	}
	if nearest, found := source.Nearest(name, slices.Values(namesakes)); found {
		return "; did you mean " + nearest + "?"
	}
	slices.Sort(namesakes)
	return "; did you mean " + source.List(namesakes[:min(len(namesakes), maxOffered)], "or") + "?"
}

func firstWord(name string) string {
	word, _, _ := strings.Cut(name, "(")
	return word
}

// unassignable reports an assignment that has no writer to request.
func (c *checker) unassignable(e *ast.Request) {
	name, _ := ast.Assignee(e.Name.Text)
	switch reader, _ := c.lookUp(name, c.scope); {
	case c.uncertain():
	case reader.Declaration == nil:
		hint := c.suggest(name, c.visibleNames(c.scope))
		if hint == "" {
			hint = fmt.Sprintf("; to declare one, write var %s := …", name)
		}
		c.Fail(e.Name, "there is no variable %s%s", name, hint)
	case reader.Kind == Constant:
		c.Fail(e.Name, "%s is declared with def %s, so it cannot be assigned; declare it with var instead", name, place(reader.Declaration, e))
	default:
		c.Fail(e.Name, "the %s %s cannot be assigned; only a var can", reader.Kind, name)
	}
}

func (c *checker) ambiguous(e *ast.Request, reused Target, rival *Declaration) {
	other := fmt.Sprintf("rename the %s", rival.Kind)
	if rival.scope.isObject {
		other = c.path(rival.scope.self) + "." + e.Name.Text
	}
	c.Fail(e.Name, "%s is ambiguous: a parent provides it, and it is also declared %s; write %s.%[1]s or %[4]s",
		e.Name, place(rival, e), c.path(reused.Holder), other)
}
