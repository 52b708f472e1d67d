package semantics

import "github.com/sem-lang/sem/syntax/core"

// axioms links the axioms of a template, if the run is traced. They see no variables.
func (l *linker) axioms(marks []*core.Mark) (steps []node) {
	if l.m.tracer == nil {
		return nil
	}
	for _, mark := range marks {
		steps = append(steps, &observed{
			inner: &constant{unit}, rule: mark.Rule, term: mark, mark: mark,
			at:    &site{routine: l.scope.code, span: mark.Phrase.Where(), rule: mark.Rule},
			scope: &scope{captures: &captures{}},
		})
	}
	return steps
}

// showAxioms reports the axioms of each layer of a new object, oldest first.
func (f *frame) showAxioms(layer *layout) {
	for _, parent := range layer.parents {
		f.showAxioms(parent)
	}
	for _, step := range layer.own.axioms {
		step.eval(f)
	}
}
