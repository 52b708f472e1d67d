// Package syntaxtest holds what the tests of the five front ends share.
package syntaxtest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A Parser reads one file.
type Parser[Tree syntax.Node] func(*source.File) (Tree, source.Diagnostics)

// MustParse returns the tree of a text that has no syntax error.
func (parse Parser[Tree]) MustParse(t testing.TB, text string) Tree {
	t.Helper()
	tree, diagnostics := parse(&source.File{Name: "test", Text: text})
	if diagnostics.HasErrors() {
		t.Fatalf("%v\nin:\n%s", diagnostics, text)
	}
	return tree
}

// RoundTrip checks that printing a tree and parsing the text gives the same tree, apart from its spans.
func (parse Parser[Tree]) RoundTrip(t testing.TB, tree Tree, printed func(Tree) string) {
	t.Helper()
	text := printed(tree)
	if diff := Diff(tree, parse.MustParse(t, text)); diff != "" {
		t.Fatalf("the tree changed (-printed +parsed):\n%s\nin:\n%s", diff, text)
	}
}

// Diff shows how two trees differ, apart from their spans.
func Diff(a, b syntax.Node) string {
	return cmp.Diff(a, b, cmpopts.IgnoreTypes(source.Span{}), cmpopts.EquateEmpty())
}

// Diagnose returns what the parser says of a text.
func (parse Parser[Tree]) Diagnose(text string) source.Diagnostics {
	_, diagnostics := parse(&source.File{Name: "test", Text: text})
	return diagnostics
}

// CheckLiterals checks that a grammar's list of literals has just those that its productions quote.
func CheckLiterals[Start any](t *testing.T, grammar *syntax.Grammar[Start]) {
	t.Helper()
	quoted := regexp.MustCompile(`"[^"]+"`).FindAllString(grammar.EBNF(), -1)
	slices.Sort(quoted)
	listed := syntax.Map(grammar.Literals, func(literal string) string { return `"` + literal + `"` })
	slices.Sort(listed)
	if diff := cmp.Diff(slices.Compact(quoted), listed); diff != "" {
		t.Errorf("the literals (-quoted +listed):\n%s", diff)
	}
}

// A Mistake is a faulty program with every diagnostic that it must get, each written "LINE:COLUMN: message".
type Mistake struct {
	Name, Text string
	Want       []string
}

// CheckMistakes runs each mistake as a subtest.
func CheckMistakes(t *testing.T, mistakes []Mistake, diagnose func(t *testing.T, text string) source.Diagnostics) {
	t.Helper()
	for _, mistake := range mistakes {
		t.Run(mistake.Name, func(t *testing.T) {
			diagnostics := diagnose(t, mistake.Text)
			diagnostics.Sort(nil)
			got := syntax.Map(diagnostics, func(d source.Diagnostic) string {
				position := d.Span.Position()
				return fmt.Sprintf("%d:%d: %s", position.Line, position.Column, d.Message)
			})
			if diff := cmp.Diff(mistake.Want, got); diff != "" {
				t.Errorf("diagnostics (-want +got):\n%s", diff)
			}
		})
	}
}

// A Nest is a way for a program to be deep: Before, Open many times, Middle, Close as many times, After.
type Nest struct{ Before, Open, Middle, Close, After string }

// Text returns the program at a depth.
func (n Nest) Text(depth int) string {
	return n.Before + strings.Repeat(n.Open, depth) + n.Middle + strings.Repeat(n.Close, depth) + n.After
}

// refusedAt is a depth beyond the bound. A nest with nothing to close may be a chain, whose bound is higher.
func (n Nest) refusedAt() int {
	if n.Open == "" || n.Close == "" {
		return 21 * syntax.MaxNesting
	}
	return 2 * syntax.MaxNesting
}

// CheckNesting checks that each nest parses a thousand levels deep, and is refused as a limit when it is far deeper.
func (parse Parser[Tree]) CheckNesting(t *testing.T, nests ...Nest) {
	t.Helper()
	for _, nest := range effort.Sample(nests, 4) {
		t.Run(nest.Text(1), func(t *testing.T) {
			parse.MustParse(t, nest.Text(1000))
			if d, _ := parse.Diagnose(nest.Text(nest.refusedAt())).FirstError(); d.Kind != source.LimitError {
				t.Errorf("wanted a limit error, got %q", d.Message)
			}
		})
	}
}
