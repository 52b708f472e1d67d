package semantics

import "github.com/sem-lang/sem/spec"

// An auxiliary step derives a judgement other than the evaluation of a term: ⇝, call, instantiate or fault.
// It is a premise of the step in progress, whose place in the source it shares. Unless something ends it sooner,
// it ends with that step, and with the same result. So an untraced rule need not test for a tracer twice.

// beginAuxiliary starts a step whose judgement has no environment, such as call(f).
func (t *tracer) beginAuxiliary(rule *spec.Rule, judgement, argument string) {
	if t != nil {
		t.beginWithin(rule, goalContext{judgement: judgement, argument: argument})
	}
}

func (t *tracer) beginWithin(rule *spec.Rule, context goalContext) {
	step := openStep{node: t.top().node, rule: rule, source: t.top().source}
	t.open, t.context = append(t.open, step), context
	at := step.node.at
	t.observer.Begin(spec.Goal{Span: at.span, Core: true, Routine: at.routine.name, Context: &t.context})
}

// endAuxiliaries ends the steps that are open beyond a depth.
func (t *tracer) endAuxiliaries(depth int, r value) {
	for len(t.open) > depth {
		t.end(r, false)
	}
}

// A finding is a request in a traced run. It starts the step for ⇝, which [tracer.found] ends.
type finding struct {
	request node
	rule    *spec.Rule
}

func (l *linker) observeFinding(request node, rule *spec.Rule) node {
	if l.m.tracer == nil {
		return request
	}
	return &finding{request, rule}
}

func (e *finding) eval(f *frame) value {
	f.tracer.beginWithin(e.rule, goalContext{node: f.tracer.top().node, frame: f})
	return e.request.eval(f)
}

func (t *tracer) found(m *member) {
	if t != nil {
		t.top().method = m
		t.end(unit, false)
	}
}

// String is the method as the result of ⇝.
func (m *member) String() string {
	switch m.kind {
	case primitiveMethod:
		return "primitive " + m.primitive.Name
	case readerMethod:
		return "reader " + m.field
	case writerMethod:
		return "writer " + m.field
	case applierMethod:
		return "applier"
	case freshMethod:
		return "fresh <" + m.code.name + ">"
	default:
		return "<" + m.code.name + ">"
	}
}
