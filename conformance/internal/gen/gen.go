// Package gen holds what the five program generators share.
//
// A generator writes a draft, making every decision through a [Chooser]. The draft is
// parsed and printed, which lays it out and drops needless brackets, and then
// run. One that passes a limit, raises a caveat or prints nothing is thrown
// away. So a generator must get the types right, but need only make the rest likely.
package gen

import (
	"context"
	"fmt"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A Language is what generating and reducing need to know of one language.
type Language struct {
	Name string
	// Write returns the text of a random program. It must not depend on anything but the chooser.
	Write func(*Chooser) string
	Trees
}

// Trees converts between a language's text and its surface tree.
type Trees struct {
	Parse func(*source.File) (syntax.Node, source.Diagnostics)
	Print func(syntax.Node) string
}

// TreesOf hides the type of a language's tree.
func TreesOf[Tree syntax.Node](parse func(*source.File) (Tree, source.Diagnostics), write func(Tree) string) Trees {
	return Trees{
		Parse: func(file *source.File) (syntax.Node, source.Diagnostics) { return parse(file) },
		Print: func(tree syntax.Node) string { return write(tree.(Tree)) },
	}
}

// An Aim is how a generated program is to end.
type Aim = sem.Status

// Limits bound the run of a generated program, so that a slow implementation can run it too.
var Limits = sem.Limits{Steps: 5000, Depth: 200, Memory: 16 << 20}

const (
	maxDrafts = 1000
	maxOutput = 8 << 10
)

// A Draft is one attempt at a program, and what became of it.
type Draft struct {
	Text    string
	Fault   string // what was done wrong on purpose
	Outcome *sem.Outcome
}

// Generate returns the first draft for a seed that meets the aim.
func (l Language) Generate(seed int64, aim Aim) (Draft, error) {
	for attempt := range maxDrafts {
		if draft, err := l.Draft(seed, attempt, aim); err != nil || draft.Meets(aim) {
			return draft, err
		}
	}
	return Draft{}, fmt.Errorf("seed %d gives no %s program whose outcome is %s", seed, l.Name, aim)
}

// Draft writes one attempt and runs it.
func (l Language) Draft(seed int64, attempt int, aim Aim) (Draft, error) {
	var draft Draft
	draft.Text, draft.Fault = l.write(seed, attempt, aim)
	if tree, errors := l.Parse(&source.File{Name: l.Name, Text: draft.Text}); !errors.HasErrors() {
		draft.Text = l.Print(tree)
	}
	var err error
	draft.Outcome, err = sem.Eval(context.Background(), []sem.Source{{Name: "draft", Text: []byte(draft.Text)}}, sem.Options{Language: l.Name, Limits: Limits})
	return draft, err
}

// write makes a faulty program in two passes. The first finds the places for a fault. The second makes the same choices up to one of them.
func (l Language) write(seed int64, attempt int, aim Aim) (text, fault string) {
	survey := newChooser(seed, attempt, aim)
	if text = l.Write(survey); len(survey.sites) == 0 {
		return text, ""
	}
	again := newChooser(seed, attempt, aim)
	again.target = survey.pickSite()
	return l.Write(again), again.target.fault
}

// Meets reports whether the draft ends as intended, and depends on nothing that the language leaves open.
func (d Draft) Meets(aim Aim) bool {
	o := d.Outcome
	switch {
	case o.Status != aim || len(o.Caveats) > 0 || len(o.Stdout) > maxOutput:
		return false
	case aim == sem.OK:
		return len(o.Diagnostics) == 0 && o.Stdout != ""
	}
	return len(o.Diagnostics) == 1
}
