package conformance

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// An Example is a program of the built-in suite whose derivation applies some rule.
type Example struct {
	File    string `json:"file"`
	Edition string `json:"edition,omitempty"`
	Line    int    `json:"line,omitempty"` // of the first application; 0 if that is in a library or another module
	Text    string `json:"text"`
}

// String lists the program, and points at the line.
func (e *Example) String() string {
	text := "Example, from the suite's " + e.File
	if e.Edition != "" {
		text += ", with --edition " + e.Edition
	}
	text += ":\n\n"
	for i, line := range strings.Split(strings.TrimRight(e.Text, "\r\n"), "\n") {
		margin := "    "
		if i+1 == e.Line {
			margin = "  ▸ "
		}
		text += strings.TrimRight(margin+source.Visible(strings.TrimSuffix(line, "\r")), " ") + "\n"
	}
	return text
}

// ExampleOf returns the shortest example of a rule, or nil if the suite has none.
// A program that succeeds comes before one that fails, and one that shows the phrase before one that does not.
func ExampleOf(ctx context.Context, rule *spec.Rule) (*Example, error) {
	cases, err := Load(BuiltIn())
	slices.SortStableFunc(cases, func(a, b *Case) int {
		return cmp.Or(emptyFirst(a.Phase, b.Phase), shorterFirst(a, b))
	})
	var indirect *Example
	for _, c := range cases {
		example := c.exampleOf(ctx, rule)
		if example != nil && example.Line > 0 {
			return example, nil
		}
		indirect = cmp.Or(indirect, example)
	}
	return indirect, err
}

func (c *Case) exampleOf(ctx context.Context, rule *spec.Rule) *Example {
	const maxSteps = 1000
	language, err := sem.LanguageOf(c.Program.Name)
	if err != nil || language.Name != rule.Language() && rule.Language() != "core" {
		return nil
	}
	watcher := &ruleWatcher{rule: rule, program: c.Program}
	options, program := c.Options(), []sem.Source{c.Program}
	options.Observer, options.TypeObserver, options.Limits.Steps = watcher, watcher, maxSteps
	if rule.Stage() == spec.Typing || c.CheckOnly {
		_, err = sem.Check(program, options)
	} else {
		_, err = sem.Eval(ctx, program, options)
	}
	if err != nil || !watcher.applied {
		return nil
	}
	return &Example{c.Program.Name, c.Edition, watcher.line, string(c.Program.Text)}
}

// A ruleWatcher finds the first line of a program on which a rule is applied.
type ruleWatcher struct {
	rule    *spec.Rule
	program sem.Source
	open    []source.Span
	applied bool
	line    int
}

func (w *ruleWatcher) Begin(goal spec.Goal) { w.open = append(w.open, goal.Span) }
func (*ruleWatcher) Note(spec.Note)         {}

func (w *ruleWatcher) End(conclusion spec.Conclusion) {
	span := w.open[len(w.open)-1]
	w.open = w.open[:len(w.open)-1]
	if conclusion.Rule != w.rule {
		return
	}
	w.applied = true
	if w.line == 0 && span.FileName() == w.program.Name {
		w.line = span.Position().Line
	}
}
