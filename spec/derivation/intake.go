package derivation

import (
	"slices"

	"github.com/sem-lang/sem/spec"
)

// intake is the first stage. It turns what an observer is lent into what a sink may keep.
type intake struct {
	next    sink
	view    spec.View
	search  search
	history *history // nil unless the format shows the state at each step
	scope   []spec.Binding
}

func (in *intake) Begin(g spec.Goal) {
	minor := g.Core && !in.view.Core
	if !minor {
		in.search.count(g, in.view)
	}
	in.next.begin(goal{
		Goal: g, phrase: g.Context.Phrase(), minor: minor, covered: !minor && in.view.Covers(g),
		environment: in.environment(g), moment: in.history.now(),
	})
}

// environment lets neighbouring steps share their bindings, as they mostly can.
func (in *intake) environment(g spec.Goal) []spec.Binding {
	if in.history == nil {
		return nil
	}
	if scope := g.Context.Environment(); !slices.Equal(scope, in.scope) {
		in.scope = scope
	}
	return in.scope
}

func (in *intake) Note(n spec.Note) {
	in.history.record(n)
	in.next.note(note{n, in.history.now()})
}

func (in *intake) End(c spec.Conclusion) {
	result := ""
	if c.Result != nil {
		result = c.Result.String()
	}
	in.next.end(conclusion{c.Rule, c.Status, result, in.history.now()})
}
