package semantics

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/replay"
	"github.com/sem-lang/sem/syntax/core"
)

// A tracer reports a run to an observer. It is nil when there is none.
type tracer struct {
	observer spec.Observer
	m        *machine
	open     []openStep

	wholeValues bool
	stateReport
	boxes

	locations, hiddenLocations uint32
	// The observer's lazy views are reused, so that watching allocates nothing.
	context  goalContext
	result   shownResult
	location shownLocation
}

func newTracer(m *machine, config Config) *tracer {
	t := &tracer{observer: config.Observer, m: m, wholeValues: config.WholeValues}
	t.state, _ = config.Observer.(replay.Observer)
	return t
}

// An openStep is a step of the derivation that has begun and not ended.
type openStep struct {
	node        *observed
	rule        *spec.Rule
	source      int  // the index of the innermost source step, or -1
	tested      bool // it has made a test
	held        bool // its first test held
	refined     bool // a refinement has chosen its rule
	failedTests int
	branched    bool   // one of its tests has held
	class       string // of the first premise's value, if the mark has a Condition
	location    shownLocation
	method      *member // what a step of finding has found
}

// An observed node is a step of the derivation: a core term, or a mark.
type observed struct {
	inner  node
	rule   *spec.Rule
	term   core.Term
	mark   *core.Mark // nil for a core step
	at     *site
	scope  *scope
	latest *variable
	phrase string
}

func (l *linker) observe(inner node, rule *spec.Rule, term core.Term) node {
	if l.m.tracer == nil {
		return inner
	}
	mark, _ := term.(*core.Mark)
	if mark != nil && mark.Refines {
		return &refinement{inner, rule}
	}
	step := &observed{
		inner: inner, rule: rule, term: term, mark: mark,
		at: l.site(), scope: l.scope, latest: l.scope.latest,
	}
	switch {
	case mark == nil:
	case mark.Follows:
		step.inner = l.locator(&constant{unit}, mark.Denotes)
		return &sequel{inner, step}
	default:
		step.inner = l.locator(inner, mark.Denotes)
	}
	return step
}

func (e *observed) eval(f *frame) value {
	f.tracer.begin(e, f)
	depth, variables := len(f.tracer.open), f.tracer.variables
	r := e.inner.eval(f)
	f.tracer.endAuxiliaries(depth, r)
	f.tracer.release(variables)
	if e.mark != nil && !e.mark.Statement && e.at.span.InUserCode() {
		f.tracer.introduce(r)
	}
	f.tracer.end(r, e.mark != nil && e.mark.Continues)
	return r
}

// A refinement changes the rule of the source step in progress.
type refinement struct {
	inner node
	rule  *spec.Rule
}

func (e *refinement) eval(f *frame) value {
	if step := f.tracer.sourceStep(); step != nil {
		step.rule, step.refined = e.rule, true
	}
	return e.inner.eval(f)
}

// A sequel is a node with an axiom after it.
type sequel struct{ inner, axiom node }

func (e *sequel) eval(f *frame) value {
	r := e.inner.eval(f)
	if !r.abrupt() {
		e.axiom.eval(f)
	}
	return r
}

func (t *tracer) begin(e *observed, f *frame) {
	step := openStep{node: e, rule: e.rule, source: -1}
	if e.mark != nil {
		step.source = len(t.open)
	} else if len(t.open) > 0 {
		step.source = t.top().source
	}
	t.open, t.context = append(t.open, step), goalContext{node: e, frame: f}
	t.observer.Begin(spec.Goal{Span: e.at.span, Core: e.mark == nil, Routine: e.at.routine.name, Context: &t.context})
}

func (t *tracer) end(r value, continues bool) {
	step := *t.top()
	t.open, t.result = t.open[:len(t.open)-1], shownResult{t.m, r}
	conclusion := spec.Conclusion{Rule: step.chosenRule(r), Status: t.status(r, continues), Result: &t.result}
	conclusion.Undecided = step.isUndecided(r)
	t.passClass(&step, r)
	statement := step.node.mark != nil && step.node.mark.Statement && !r.abrupt()
	if statement || conclusion.Status == spec.Continues || conclusion.Status == spec.Failed {
		conclusion.Result = nil
	}
	if t.location = step.location; t.location.known() {
		conclusion.Result = &t.location
	}
	if step.method != nil {
		conclusion.Result = step.method
	}
	t.observer.End(conclusion)
}

func (t *tracer) status(r value, continues bool) spec.Status {
	switch c := r.completion(); {
	case c == normal && continues:
		return spec.Continues
	case c == normal:
		return spec.Derived
	case c == raised && t.m.handlers == 0, c == halted && t.m.result.Failure != nil:
		return spec.Failed
	}
	return spec.Abrupt
}

func (s *openStep) chosenRule(r value) *spec.Rule {
	mark := s.node.mark
	if mark == nil || mark.Choose == nil || s.refined || r.abrupt() && !s.tested {
		return s.rule
	}
	return mark.Choose(core.Course{Held: s.held || !s.tested && r == boolValue(true), Abrupt: r.abrupt()})
}

// isUndecided reports whether a step with rival rules has ended before the test that chooses among them.
func (s *openStep) isUndecided(r value) bool {
	hasRivals := s.rule == ifTrueRule || s.rule == whileTrueRule
	if mark := s.node.mark; mark != nil {
		hasRivals = mark.Choose != nil && !s.refined
	}
	return hasRivals && r.abrupt() && !s.tested
}

func (t *tracer) top() *openStep { return &t.open[len(t.open)-1] }

func (t *tracer) sourceStep() *openStep {
	if len(t.open) == 0 || t.top().source < 0 {
		return nil
	}
	return &t.open[t.top().source]
}

// by names the rule that a node has chosen.
func (f *frame) by(rule *spec.Rule) {
	if f.tracer != nil {
		f.tracer.chose(rule)
	}
}

// chose records the rule of the step in progress. If that is a test, it also tells the source step the outcome.
func (t *tracer) chose(rule *spec.Rule) {
	t.top().rule = rule
	held := rule == ifTrueRule || rule == whileTrueRule
	if !held && rule != ifFalseRule && rule != whileFalseRule {
		return
	}
	t.top().tested = true
	step := t.sourceStep()
	if step == nil {
		return
	}
	if !step.tested {
		step.tested, step.held = true, held
	}
	t.noteBranch(step, held)
}

// again ends a turn of a loop and begins the next.
func (f *frame) again() {
	if f.tracer != nil {
		f.tracer.again(f)
	}
}

// again also ends and begins the source step, if the loop is the whole of its term.
func (t *tracer) again(f *frame) {
	loop, phrase := t.top().node, t.sourceStep()
	t.end(unit, true)
	if phrase != nil && phrase.node.inner == node(loop) {
		marked := phrase.node
		t.end(unit, true)
		t.begin(marked, f)
	}
	t.begin(loop, f)
}
