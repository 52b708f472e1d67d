package grace

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// These functions word the errors about names, with a guess at what the program meant.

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
	switch name, runOn := e.Name.Text, c.runOnLine(e); {
	case c.uncertain():
	case runOn != nil && c.Edition == ast.Edition2017:
		c.Fail(runOn, "there is no method %s; a ; is missing before this line, so it continues the one before", name)
	case runOn != nil:
		c.Fail(runOn, "there is no method %s; %s", name, ast.Continuation(runOn.Where()))
	case c.misusedVariable(e) != "":
		c.Fail(e, "there is no method %s; %s", name, c.misusedVariable(e))
	case name == "native(_)code(_)":
		c.Fail(e.Name, "sem cannot run native code, which is in the language that a compiler translates Grace to")
	case c.neededTooSoon(name):
		c.Fail(e.Name, unbornSelf, "the attribute "+name)
	case strings.Contains(name, "("):
		c.Fail(e.Name, "there is no method %s%s", name, c.hint(name))
	default:
		c.Fail(e.Name, "there is no variable or method %s%s", name, c.hint(name))
	}
}

func (c *checker) isKnown(name string) bool {
	target, _ := c.lookUp(name, c.scope)
	return target.Declaration != nil
}

// runOnLine looks for a request that was meant to be several, one on each line, but which the layout has joined.
// It returns the start of the second line if each line names a known method by itself, and otherwise nil.
func (c *checker) runOnLine(e *ast.Request) source.Located {
	if len(e.Arguments) == 0 {
		return nil
	}
	pieces, first := ast.Pieces(e.Name.Text), e.Arguments[0].Where()
	if startsLine(first) && !strings.Contains(e.File.Text[e.Start:first.Start], "(") && c.isKnown(pieces[0].Word) {
		return first
	}
	var lines []string // the name that each line would request
	var second source.Located
	given := 0
	for _, piece := range pieces {
		start := e.Start + strings.LastIndex(e.File.Text[e.Start:e.Arguments[given].Where().Start], piece.Word)
		word := source.Span{File: e.File, Start: start, End: start + len(piece.Word)}
		if given == 0 || startsLine(word) && !slices.Contains(laterParts, piece.Word) {
			lines = append(lines, "")
		}
		if len(lines) == 2 && second == nil {
			second = word
		}
		lines[len(lines)-1] += ast.Canonical(piece.Word, piece.Arity)
		given += piece.Arity
	}
	if !all(lines, c.isKnown) {
		return nil
	}
	return second
}

func startsLine(at source.Span) bool {
	return strings.HasSuffix(strings.TrimRight(at.File.Text[:at.Start], " "), "\n")
}

// misusedVariable advises on x[i] or x(i), where x has no parameters.
func (c *checker) misusedVariable(e *ast.Request) string {
	word := firstWord(e.Name.Text)
	target, _ := c.lookUp(word, c.scope)
	if target.Declaration == nil || e.Name.Text != ast.Canonical(word, len(e.Arguments)) || len(e.Arguments) == 0 {
		return ""
	}
	if brackets, ok := e.Arguments[0].(*ast.Sequence); ok && len(brackets.Elements) > 0 && brackets.End == e.End {
		return indexing(word, brackets)
	}
	if target.Kind == Constant || target.Kind == Variable || target.Kind == Parameter {
		return fmt.Sprintf("%s is a %s: index a collection by %[1]s.at(…), or run a block by %[1]s.apply(…)",
			word, target.Kind)
	}
	return ""
}

func indexing(collection string, brackets *ast.Sequence) string {
	for _, index := range brackets.Elements {
		collection += ".at(" + source.Phrase(index) + ")"
	}
	return "brackets do not index, so write " + collection + "; positions start at 1"
}

// warnOfIndexing looks for self.x[i], where x is a field. It is only suspect, since an heir might declare x(_).
func (c *checker) warnOfIndexing(e *ast.Request) {
	if _, toSelf := e.Receiver.(*ast.Self); !toSelf || len(e.Arguments) != 1 {
		return
	}
	self, word := c.Objects[e.Receiver], firstWord(e.Name.Text)
	brackets, isSequence := e.Arguments[0].(*ast.Sequence)
	if !isSequence || self == nil || c.Attribute(self, e.Name.Text) != nil {
		return
	}
	if field := c.Attribute(self, word); field != nil && (field.Kind == Constant || field.Kind == Variable) {
		c.Warn(e, "%s", indexing("self."+word, brackets))
	}
}

// neededTooSoon reports whether a name is an attribute of an object in whose parent expression it is requested.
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
	"this":     "the current object is self",
	"super":    "to reach an overridden method, give it an alias in the inherit clause",
	"null":     "Grace has no null",
	"nil":      "Grace has no nil",
	"new":      "to make an object, request its class",
	"break":    "to leave a loop, return from its method",
	"continue": "Grace's loops have no continue",
	"inherits": "the word is inherit",
	"println":  "the method is print(_)",
}

// laterParts are the words that continue the name of a control structure.
var laterParts = []string{"then", "else", "elseif", "case", "catch", "finally", "do"}

func (c *checker) hint(name string) string {
	word, m := firstWord(name), c.scope.self.Module
	switch {
	case m.Dialect != nil && !m.hasStandard() && m.Dialect.Object.scope.names[name] != nil:
		return fmt.Sprintf("; the dialect %s has one, but it is not public", m.Dialect.Name)
	case !m.hasStandard() && c.lookUpInDialect(name, &Module{Dialect: c.Standard.Module}).Declaration != nil:
		return "; the standard dialect has one, but this module's dialect does not"
	case strings.Contains(name, ")case(_)then("), strings.Contains(name, ")case(_)do("),
		strings.Contains(name, ")catch(_)do("):
		return "; " + ast.CaseForm
	case habits[word] != "":
		return "; " + habits[word]
	case slices.Contains(laterParts, word) && word != name && !strings.HasPrefix(name, "do(_)w"):
		return "; if " + word + " continues the request above, put it on the line of the closing brace, or indent it"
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

func (c *checker) suggestAttribute(o *Object, name string) string {
	return c.suggest(name, slices.Values(c.AttributeNames(o)))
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
		c.Fail(e.Name, "%s is declared with def %s, so it cannot be assigned; declare it with var instead",
			name, place(reader.Declaration, e))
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
