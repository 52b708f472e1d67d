package semantics

import (
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
)

// These notes give the side conditions that decide a source step, which its premises do not show.

// noteLookup says which method answers a request of the program's, unless the method is hidden or the library's.
func (t *tracer) noteLookup(e *request, asked *template, m *member, receiver value) {
	words := t.m.words.Lookup
	if words == "" || !e.at.span.InUserCode() || m.layer.inLibrary || core.Hidden(e.name) {
		return
	}
	if m.layer != asked.layout.own {
		words += ", which {class} inherits"
	}
	t.note(spec.Held, strings.NewReplacer(
		"{receiver}", t.describe(receiver), "{class}", asked.name(), "{name}", e.name, "{owner}", m.layer.Name,
	).Replace(words))
}

// passClass tells a source step the class of its first premise, which has just ended, if its Condition needs that.
func (t *tracer) passClass(premise *openStep, r value) {
	step := t.sourceStep()
	if step == nil || step.node.mark.Condition == nil || step.tested || premise.node.mark == nil || r.abrupt() {
		return
	}
	if class := t.m.templateOf(r); class != nil {
		step.class = class.name()
	}
}

// noteBranch counts the tests that a source step fails, and words the first that holds.
func (t *tracer) noteBranch(step *openStep, held bool) {
	switch condition := step.node.mark.Condition; {
	case condition == nil || step.branched:
	case !held:
		step.failedTests++
	default:
		step.branched = true
		if text := condition(step.class, step.failedTests); text != "" {
			t.note(spec.Held, text)
		}
	}
}
