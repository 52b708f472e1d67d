package derivation

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
)

// intake is the first stage. It turns what an observer is lent into what a sink may keep.
type intake struct {
	next    sink
	view    spec.View
	search  search
	history *history // nil unless the format shows the state at each step
	scope   []spec.Binding
	noRule  *spec.Rule

	open       []admission
	minorSteps int
}

// An admission is what the intake knows of an open step.
type admission struct {
	dropped    bool
	isPrograms bool // neither the core's nor the library's
}

// noRule is what a step names if it ended before it could choose among its rules.
func (o Options) noRule() *spec.Rule {
	return spec.NewRule(o.Language+"/"+string(o.Stage)+"/no rule", nil, "?")
}

// maxMinorSteps bounds the core steps that a page holds for its reader to open.
const maxMinorSteps = 200_000

func (in *intake) dropsMinorSteps() bool { return in.minorSteps > maxMinorSteps && !in.view.All }

func (in *intake) Begin(g spec.Goal) {
	minor := g.Core && !in.view.Core
	if minor {
		in.minorSteps++
	} else {
		in.search.count(g, in.view)
	}
	dropped := minor && in.dropsMinorSteps()
	in.open = append(in.open, admission{dropped, !g.Core && g.Span.InUserCode()})
	if dropped {
		return
	}
	whole, _ := g.Context.(spec.Whole)
	in.next.begin(goal{
		Goal: g, phrase: g.Context.Phrase(), whole: whole, minor: minor, covered: !minor && in.view.Covers(g),
		environment: in.environment(g), moment: in.history.now(), instant: in.history.instant(),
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
	if minor := n.Core && !in.view.Core; !minor || !in.dropsMinorSteps() {
		in.history.record(n)
		in.next.note(note{n, in.history.now(), in.history.instant(), minor})
	}
}

func (in *intake) End(c spec.Conclusion) {
	last := len(in.open) - 1
	ended := in.open[last]
	in.open = in.open[:last]
	if ended.dropped {
		return
	}
	if c.Undecided {
		c.Rule = in.noRule
	}
	result := ""
	if c.Result != nil {
		result = c.Result.String()
	}
	whole, _ := c.Result.(spec.Whole)
	box := 0
	if valued, ok := c.Result.(replay.Valued); ok && in.history != nil && ended.isPrograms {
		box = valued.Value().Box
	}
	in.next.end(conclusion{c.Rule, c.Status, result, whole, in.history.now(), in.history.instant(), box})
}

// A stateIntake also keeps the changes to the state, in the history.
type stateIntake struct{ *intake }

func (in stateIntake) Change(c replay.Change) { in.history.change(c) }

func (in *intake) remarks() []string {
	remarks := in.search.remarks(in.view)
	if in.dropsMinorSteps() {
		remarks = append(remarks, fmt.Sprintf("Only the run's first %d core steps are kept; --all keeps them all.",
			maxMinorSteps))
	}
	return remarks
}
