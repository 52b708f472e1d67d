package literal

import (
	"errors"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// check applies the typing rules to each routine, and reports whether the program passes.
//
// The rules alone decide. The ordinary checker decides only what they leave to it, the class table, and lends its
// wording to an error that both have found.
func (j *job) check() bool {
	if !j.definition.Typing.Run || slices.ContainsFunc(j.findings, j.isBeyondTheRules) {
		j.outcome.Diagnostics = append(j.outcome.Diagnostics, j.findings...)
		return !j.findings.HasErrors()
	}
	for _, d := range j.findings {
		if d.Kind == source.Warning {
			j.outcome.Diagnostics = append(j.outcome.Diagnostics, d)
		}
	}
	j.startRun(spec.Typing, j.typing)
	j.run.Meter, j.run.Watcher, j.run.Nested = uncounted{j.world}, typingWatcher{j.program, j.run.Watcher}, true
	for _, routine := range j.program.Routines() {
		_, err := j.run.Derive(routine)
		var stuck *engine.Stuck
		switch {
		case j.world.Stopped():
			return false
		case errors.As(err, &stuck):
			j.outcome.Diagnostics = append(j.outcome.Diagnostics, j.rejection(routine, stuck)...)
		case err != nil:
			j.stop(err)
			return false
		}
	}
	return !source.Diagnostics(j.outcome.Diagnostics).HasErrors()
}

// isBeyondTheRules reports whether the ordinary checker found an error by a rule that is not run.
func (j *job) isBeyondTheRules(d source.Diagnostic) bool {
	rule, found := spec.Lookup(d.Rule)
	return d.Kind != source.Warning && (!found || !j.definition.Runs(rule))
}

// rejection returns the errors of a routine whose derivation is stuck.
func (j *job) rejection(routine engine.Goal, stuck *engine.Stuck) source.Diagnostics {
	own := source.Errorf(source.StaticError, stuck.Span, "%s", stuck)
	if stuck.Rule != nil {
		own.Rule = stuck.Rule.Name()
	}
	if j.rules.replaces(spec.Typing) {
		return source.Diagnostics{own}
	}
	var worded source.Diagnostics
	for _, d := range j.findings {
		if d.Kind != source.Warning && term.OriginOf(routine.Subject()).Phrase.Where().Encloses(d.Span) {
			worded = append(worded, d)
		}
	}
	same := slices.IndexFunc(worded, func(d source.Diagnostic) bool {
		return d.Rule == own.Rule && own.Span.Encloses(d.Span)
	})
	if same < 0 {
		return append(worded, own)
	}
	worded[same].Message += " (" + own.Message + ")"
	return worded
}

// uncounted is the meter of a check. It counts memory, but no calls or steps, since nothing is being evaluated.
type uncounted struct{ engine.Meter }

func (uncounted) Call(int) bool { return true }
func (uncounted) Step() bool    { return true }

// typingWatcher tells the program each step, and another watcher too if there is one.
type typingWatcher struct {
	program language.Program
	next    engine.Watcher
}

func (w typingWatcher) Begin(goal engine.Goal) {
	if w.next != nil {
		w.next.Begin(goal)
	}
}

func (w typingWatcher) End(step engine.Step) {
	if step.Status == spec.Derived {
		w.program.Typed(step)
	}
	if w.next != nil {
		w.next.End(step)
	}
}
