package shape

import (
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Step is a source-level step of a traced derivation.
type Step struct {
	Span     source.Span
	Phrase   string
	Rule     *spec.Rule
	Status   spec.Status
	Result   string // "" if the step shows none
	Premises []*Step
}

// A Recorder is an observer that keeps a derivation as a tree. A step that continues gets the next as its last premise.
type Recorder struct {
	root Step
	open []openStep
}

type openStep struct {
	*Step
	// continued is the step whose last premise the next step to begin here is, or nil.
	continued *Step
}

// Steps returns the steps that are no premise of another.
func (r *Recorder) Steps() []*Step { return r.root.Premises }

// Observer returns an observer that records all but the core's steps.
func (r *Recorder) Observer() spec.Observer {
	r.open = []openStep{{Step: &r.root}}
	return spec.View{Library: true}.Fold(r)
}

// Begin starts a step.
func (r *Recorder) Begin(goal spec.Goal) {
	step, around := &Step{Span: goal.Span, Phrase: goal.Context.Phrase()}, &r.open[len(r.open)-1]
	parent := around.Step
	if around.continued != nil {
		parent, around.continued = around.continued, nil
	}
	parent.Premises = append(parent.Premises, step)
	r.open = append(r.open, openStep{Step: step})
}

// Note does nothing.
func (*Recorder) Note(spec.Note) {}

// End ends a step.
func (r *Recorder) End(conclusion spec.Conclusion) {
	step := r.open[len(r.open)-1].Step
	r.open = r.open[:len(r.open)-1]
	step.Rule, step.Status = conclusion.Rule, conclusion.Status
	if conclusion.Result != nil {
		step.Result = conclusion.Result.String()
	}
	if step.Status == spec.Continues {
		r.open[len(r.open)-1].continued = step
	}
}

// Walk visits some steps and all their premises, each before its own.
func Walk(steps []*Step, visit func(*Step)) {
	for _, step := range steps {
		visit(step)
		Walk(step.Premises, visit)
	}
}
