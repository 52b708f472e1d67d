package derivation

import (
	"regexp"
	"strings"
	"sync"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
)

// programLabel names the outermost call.
const programLabel = "program"

// A callTree stands before the intake, and passes on a derivation whose only steps are the program and its calls.
// Each is an instance of the core's rule Call. Input, output, failures and watched writes remain as their notes.
type callTree struct {
	next  spec.Observer
	rule  *spec.Rule
	watch *watch // optional
	depth int    // of the run's own steps
}

func newCallTree(next spec.Observer, watched string) *callTree {
	t := &callTree{next: next, rule: spec.Matching("core/Call", spec.Rules())[0]}
	if watched != "" {
		t.watch = newWatch(watched)
	}
	return t
}

func (t *callTree) Begin(g spec.Goal) {
	if t.depth++; t.depth == 1 {
		t.next.Begin(g)
	}
}

func (t *callTree) Note(n spec.Note) {
	if n.Kind == spec.Wrote || n.Kind == spec.Read || n.Kind == spec.Violated || n.Kind == spec.Caveat {
		t.next.Note(n)
	}
}

func (t *callTree) End(c spec.Conclusion) {
	if t.depth--; t.depth == 0 {
		t.next.End(c)
	}
}

func (t *callTree) Change(c replay.Change) {
	if c.Kind == replay.Returned {
		t.next.End(spec.Conclusion{Rule: t.rule, Status: c.Status, Result: callResult{c.Value}})
	}
	if state, ok := t.next.(replay.Observer); ok {
		state.Change(c)
	}
	if c.Kind == replay.Called {
		t.next.Begin(spec.Goal{Span: c.Span, Routine: c.Label, Context: callContext(callPhrase(c))})
	}
	if t.watch != nil {
		for _, w := range t.watch.pick(c) {
			t.next.Note(spec.Note{Kind: spec.Held, Text: w.String()})
		}
	}
}

// A callContext is the phrase of a call, which has the arguments.
type callContext string

func (c callContext) Phrase() string            { return string(c) }
func (callContext) Environment() []spec.Binding { return nil }

type callResult struct{ value replay.Value }

func (r callResult) String() string      { return r.value.Text }
func (r callResult) Value() replay.Value { return r.value }

// holes finds the places for arguments in a name such as at(_)put(_).
var holes = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\(_(,_)*\)`) })

// callPhrase writes a call with its arguments and its receiver: List.cons(n = 3) on List#2.
func callPhrase(call replay.Change) string {
	arguments := each(call.Arguments, func(s replay.Slot) string { return s.Name + " = " + s.Value.Text })
	phrase := holes().ReplaceAllStringFunc(call.Label, func(hole string) string {
		count := min(strings.Count(hole, "_"), len(arguments))
		filled := "(" + strings.Join(arguments[:count], ", ") + ")"
		arguments = arguments[count:]
		return filled
	})
	if len(arguments) > 0 {
		phrase += "(" + strings.Join(arguments, ", ") + ")"
	}
	if call.Value.Text != "" {
		phrase += " on " + call.Value.Text
	}
	return phrase
}
