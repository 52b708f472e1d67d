package semantics

import (
	"slices"
	"strconv"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// maxShownVariables bounds the environment of one step.
const maxShownVariables = 40

// A goalContext describes a step that is beginning.
type goalContext struct {
	node  *observed
	frame *frame
	// A judgement such as call(f) has these in place of a phrase and an environment.
	judgement, argument string
}

func (c *goalContext) Phrase() string {
	switch e := c.node; {
	case c.judgement != "":
		return c.judgement + "(" + c.argument + ")"
	case e.phrase != "":
	case e.mark != nil:
		e.phrase = source.Phrase(e.mark.Phrase)
	default:
		e.phrase = core.Summary(e.term)
	}
	return c.node.phrase
}

// Environment lists the variables that have values, with the fields of a receiver after it.
func (c *goalContext) Environment() []spec.Binding {
	if c.judgement != "" {
		return nil
	}
	var variables []*variable
	for x := c.node.latest; x != nil && len(variables) < maxShownVariables; x = x.previous {
		variables = append(variables, x)
	}
	slices.Reverse(variables)
	var bindings []spec.Binding
	t := c.frame.tracer
	for _, x := range slices.Concat(c.node.scope.captures.variables, variables) {
		if x.label != normal || x.hidden && !x.receiver && c.node.mark != nil {
			continue
		}
		where := c.node.scope.locate(x)
		location := where.cell(c.frame)
		if location.content.isUnset() {
			continue
		}
		if !x.hidden || c.node.mark == nil {
			bindings = append(bindings, t.variableBinding(x, location, location.content))
		}
		if o := location.content.object(); x.receiver && o != nil {
			bindings = append(bindings, t.fieldBindings(o)...)
		}
	}
	return bindings
}

// A shownResult is a result, in words.
type shownResult struct {
	m *machine
	r value
}

func (s *shownResult) String() string {
	switch s.r.completion() {
	case normal:
		return s.m.tracer.describe(s.r)
	case raised:
		return "raise " + s.m.tracer.describe(s.m.carried)
	case halted:
		return "exit"
	default:
		return "return " + s.m.tracer.describe(s.m.carried)
	}
}

// Value refers to a box only if the result is normal.
func (s *shownResult) Value() replay.Value {
	if s.m.tracer.state == nil || s.r.abrupt() {
		return replay.Value{Text: s.String()}
	}
	return s.m.tracer.shown(s.r)
}

// describe is the text of a value in a trace.
func (t *tracer) describe(v value) string {
	switch {
	case t.wholeValues && v.text() != nil:
		return strconv.Quote(v.text().s)
	case t.wholeValues && v.big() != nil:
		return v.big().n.String()
	}
	return t.m.describe(v)
}

func (t *tracer) note(kind spec.NoteKind, text string) {
	if t != nil {
		t.observer.Note(spec.Note{Kind: kind, Text: text})
	}
}

// raised explains an exception that will end the run.
func (t *tracer) raised(exception value) {
	if t != nil && t.m.handlers == 0 {
		t.note(spec.Violated, t.m.plainText(exception))
	}
}

// storing reports a variable's first value as a new binding, and any later one as a change to the store.
func (t *tracer) storing(x *variable, location *cell, v value) {
	if !x.hidden {
		t.introduce(v)
	}
	t.reportVariable(x, location, v)
	kind := spec.Stored
	if location.traceNumber == 0 {
		counter := &t.locations
		if x.hidden || x.receiver {
			counter = &t.hiddenLocations
		}
		*counter++
		kind, location.traceNumber = spec.Bound, *counter
	}
	t.observer.Note(spec.Note{Kind: kind, Core: x.hidden, Binding: t.variableBinding(x, location, v)})
}

// variableBinding numbers the user's locations ℓ1, ℓ2, …, and the others apart. A receiver's is of no interest.
func (t *tracer) variableBinding(x *variable, location *cell, v value) spec.Binding {
	b := spec.Binding{Name: core.SourceName(x.name), Value: t.describe(v)}
	switch number := strconv.Itoa(int(location.traceNumber)); {
	case x.receiver:
	case x.hidden:
		b.Location = "κ" + number
	default:
		b.Location = "ℓ" + number
	}
	return b
}

func (t *tracer) created(at *site, o *object) {
	if t.isProgramsObject(o.value()) {
		t.introduceObject(o)
	}
	for i, content := range o.fields {
		if !content.isUnset() {
			t.noteField(at, o, i, content)
		}
	}
}

func (t *tracer) storingField(at *site, o *object, index int, v value) {
	t.reportField(o, index, v)
	t.noteField(at, o, index, v)
}

func (t *tracer) noteField(at *site, o *object, index int, v value) {
	b := t.fieldBinding(o, index, v)
	t.observer.Note(spec.Note{Kind: spec.Stored, Core: core.Hidden(b.Name) || !at.span.InUserCode(), Binding: b})
}

func (t *tracer) fieldBindings(o *object) []spec.Binding {
	var bindings []spec.Binding
	for i, name := range o.template.layout.instances().names {
		if !o.fields[i].isUnset() && !core.Hidden(name) && len(bindings) < maxShownVariables {
			bindings = append(bindings, t.fieldBinding(o, i, o.fields[i]))
		}
	}
	return bindings
}

// fieldBinding names a field's location after its object.
func (t *tracer) fieldBinding(o *object, index int, v value) spec.Binding {
	name := o.fieldName(index)
	return spec.Binding{Name: name, Location: describeObject(o) + "." + name, Value: t.describe(v)}
}
