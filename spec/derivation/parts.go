package derivation

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A sink takes a derivation in order, as a spec.Observer does.
// But it may keep what it is given, and it is told what is missing.
type sink interface {
	begin(goal)
	note(note)
	omit(omission)
	end(conclusion)
}

type goal struct {
	spec.Goal
	phrase      string
	subject     string     // the phrase alone, once phrase has become the start of a whole judgement
	whole       spec.Whole // nil unless the derivation is literal
	environment []spec.Binding
	moment      moment
	instant     instant
	minor       bool // a core step that the view does not count
	covered     bool // in the lines and the routine that the view selects
	separate    bool // selected, and not the last premise of the step selected before it
}

type conclusion struct {
	rule    *spec.Rule
	status  spec.Status
	result  string     // "" if the judgement has none
	whole   spec.Whole // if it is set, the result will include its own sign
	moment  moment
	instant instant
	box     int // to which the result refers, if there is a history
}

type note struct {
	spec.Note
	moment  moment
	instant instant
	minor   bool
}

// An omission stands for steps that are left out.
type omission struct {
	steps     int
	turns     int  // of a loop, if those are what the steps are
	enclosing int  // how many of the steps have the next one among their premises
	tooDeep   bool // the steps lie below the view's depth; otherwise they were too many
	output    string
	failure   string // the last premise that failed
}

// maxShownOutput bounds the output that one line quotes.
const maxShownOutput = source.PhraseWidth

// add takes in what comes next.
func (o *omission) add(next omission) {
	o.steps += next.steps
	if room := maxShownOutput + utf8.UTFMax - len(o.output); room > 0 {
		o.output += next.output[:min(len(next.output), room)]
	}
	if next.failure != "" {
		o.failure = next.failure
	}
}

// inPlaceOf returns what stands for the whole inside of a step: the omission, and why the step failed if it did.
func (o omission) inPlaceOf(c conclusion) (parts []part) {
	if o.steps > 0 || o.output != "" {
		parts = append(parts, o)
	}
	if c.status == spec.Failed && o.failure != "" {
		parts = append(parts, note{Note: spec.Note{Kind: spec.Violated, Text: o.failure}, moment: c.moment})
	}
	return parts
}

func (g goal) summary() omission {
	if g.minor {
		return omission{}
	}
	return omission{steps: 1}
}

func (n note) summary() omission {
	switch n.Kind {
	case spec.Wrote:
		return omission{output: n.Text}
	case spec.Violated:
		return omission{failure: n.Text}
	}
	return omission{}
}

func (o omission) summary() omission { return o }

func (o omission) String() string {
	var facts []string
	switch {
	case o.turns > 0:
		facts = append(facts, source.Count(o.turns, "turn")+" in "+source.Count(o.steps, "step"))
	case o.enclosing > 0:
		facts = append(facts, fmt.Sprintf("%d steps, %d of them around the next", o.steps, o.enclosing))
	case o.steps > 0 || o.output == "":
		facts = append(facts, source.Count(o.steps, "step"))
	}
	if o.output != "" {
		facts = append(facts, "writing "+quoteStart(o.output))
	}
	return strings.Join(facts, ", ")
}

func quoteStart(text string) string {
	if len(text) <= maxShownOutput {
		return strconv.Quote(text)
	}
	return strconv.Quote(strings.ToValidUTF8(text[:maxShownOutput/2], "")) + "…"
}

// words returns a word for the kind of note, if its text needs one, and the text.
func (n note) words(whole bool) (kind, text string) {
	switch {
	case n.Kind == spec.Bound && n.Location == "":
		return "env", n.Name + " ↦ " + n.Value
	case n.Kind == spec.Bound:
		return "env", n.Name + " ↦ " + n.Location + " ↦ " + n.Value
	case n.Kind == spec.Stored:
		return "store", n.Location + " ↦ " + n.Value
	case (n.Kind == spec.Wrote || n.Kind == spec.Read) && whole:
		return string(n.Kind), strconv.Quote(n.Text)
	case n.Kind == spec.Wrote || n.Kind == spec.Read:
		return string(n.Kind), quoteStart(n.Text)
	case n.Kind == spec.Violated:
		return "✗", n.Text
	case n.Kind == spec.Defined:
		return "let", n.Text
	case n.Kind == spec.Folded:
		return "⋯", n.Text
	case n.Kind == spec.Caveat:
		return "†", n.Text
	}
	return "", n.Text
}

func (n note) line(whole bool) string {
	kind, text := n.words(whole)
	return strings.TrimPrefix(kind+" "+text, " ")
}

// sign is what follows a step's phrase in its judgement, before any result.
func (c conclusion) sign(stage spec.Stage) string {
	switch {
	case c.status == spec.Failed:
		return "✗"
	case c.status == spec.Continues:
		return "↓"
	case c.result == "":
		return "✓"
	case c.whole != nil:
		return ""
	case stage == spec.Typing:
		return ":"
	}
	return "⇓"
}

// verdict is the sign with the result.
func (c conclusion) verdict(stage spec.Stage) string {
	return strings.TrimSpace(c.sign(stage) + " " + c.result)
}

// label is the name that a derivation shows: the document's own for a source rule, and the full one for the core's.
func (c conclusion) label() string {
	if c.rule.Language() == "core" {
		return c.rule.Name()
	}
	return c.rule.ShortName()
}

// setting says where a selected step is, and what its variables hold.
func (g goal) setting() string {
	var facts []string
	if g.Span.InUserCode() {
		facts = append(facts, g.Span.Address())
	}
	if g.Routine != "" {
		facts = append(facts, "in "+g.Routine)
	}
	var variables []string
	for _, b := range g.environment {
		variables = append(variables, b.Name+" ↦ "+b.Value)
	}
	if len(variables) > 0 {
		facts = append(facts, "where "+strings.Join(variables, ", "))
	}
	return strings.Join(facts, " ")
}

// heading says what a document shows.
func (o Options) heading() string {
	if o.Stage == spec.Typing {
		return "Typing derivation"
	}
	return "Evaluation"
}
