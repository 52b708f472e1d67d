package showing

import (
	"errors"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Watcher passes the steps of a run on to an observer.
type Watcher struct {
	observer spec.Observer
	run      *engine.Run
	names    *names
	// noRule is what a goal names if no rule's conclusion matches it.
	noRule   *spec.Rule
	reported error
}

// NewWatcher returns a watcher for a run of the rules of a language's stage.
// Unless all is set, it cuts long values short.
func NewWatcher(observer spec.Observer, run *engine.Run, n *notation.Notation, stage string, all bool) *Watcher {
	return &Watcher{
		observer: observer, run: run, noRule: spec.NewRule(stage+"/no rule", nil, "?"),
		names: &names{
			notation: n, all: all,
			known: map[term.Term]string{}, counts: map[string]int{}, recent: map[*term.Sort][]*term.Map{},
		},
	}
}

// A context is a goal as the observer sees it.
type context struct {
	spelling
	subject term.Term
}

func (c context) Phrase() string            { return source.Abbreviate(c.subject.String(), source.PhraseWidth) }
func (context) Environment() []spec.Binding { return nil }

// Begin reports a goal.
func (w *Watcher) Begin(goal engine.Goal) {
	here := w.run.Here()
	spell := func() string { return w.spellInputs(goal) }
	shown := context{spelling{w.names, spell}, goal.Subject()}
	w.observer.Begin(spec.Goal{Span: here.Span, Routine: here.Routine, Context: shown})
}

func (w *Watcher) spellInputs(goal engine.Goal) string {
	layout := goal.Form.Layout()
	shown := make([]string, len(goal.Inputs))
	for i, input := range goal.Inputs {
		if v, ok := input.(*term.Node); ok && i < layout.Subject && v.Origin == nil && hasList(v) {
			shown[i] = w.names.contextName(v, layout.Holes[layout.Inputs[i]].Name)
		} else {
			shown[i] = w.names.show(input)
		}
	}
	return goal.Form.SpellInputs(shown)
}

// hasList reports whether a value has a list among its parts, as an object does. Such a value may be long.
func hasList(v *term.Node) bool {
	for _, part := range v.Parts {
		if _, isList := part.(term.List); isList {
			return true
		}
	}
	return false
}

// Held reports a side condition, with the values of its metavariables.
func (w *Watcher) Held(instance term.Term) {
	spell := func() string { return w.names.show(instance) }
	w.observer.Note(spec.Note{Kind: spec.Held, Whole: spelling{w.names, spell}})
}

// Stream reports what the program wrote or read.
func (w *Watcher) Stream(kind spec.NoteKind, text string) {
	w.observer.Note(spec.Note{Kind: kind, Text: text})
}

// A result is the outputs of a step as the observer sees them.
type result struct {
	spelling
	outputs term.List
}

func (r result) String() string { return r.outputs.String() }

// End reports what became of a goal.
func (w *Watcher) End(step engine.Step) {
	conclusion := spec.Conclusion{Rule: w.noRule, Status: step.Status}
	if step.Rule != nil {
		conclusion.Rule = step.Rule.Rule
	}
	if step.Err != nil && !errors.Is(step.Err, w.reported) {
		w.reported = step.Err
		w.observer.Note(spec.Note{Kind: spec.Violated, Text: step.Err.Error()})
	}
	if form, outputs := step.Form, term.List(step.Outputs); step.Status == spec.Derived && len(outputs) > 0 {
		spell := func() string {
			shown := make([]string, len(outputs))
			for i, output := range outputs {
				shown[i] = w.names.show(output)
			}
			return strings.TrimSpace(form.SpellOutputs(shown))
		}
		conclusion.Result = result{spelling{w.names, spell}, outputs}
	}
	w.observer.End(conclusion)
}
