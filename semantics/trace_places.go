package semantics

import (
	"strconv"

	"github.com/sem-lang/sem/syntax/core"
)

// A locator gives the source step in progress a location as its result.
type locator struct {
	inner    node
	field    string
	variable place
}

func (l *linker) locator(inner node, denoted core.Location) node {
	switch {
	case denoted.Variable != "":
		return &locator{inner: inner, variable: l.scope.locate(l.resolve(denoted.Variable))}
	case denoted.Field != "":
		return &locator{inner: inner, field: denoted.Field}
	}
	return inner
}

// A variable has no number until it has a value, and so is not shown before then.
func (e *locator) eval(f *frame) value {
	r := e.inner.eval(f)
	switch step := f.tracer.top(); {
	case r.abrupt():
	case e.field != "":
		step.location = shownLocation{object: r.object(), field: e.field}
	default:
		step.location = shownLocation{number: e.variable.cell(f).traceNumber}
	}
	return r
}

// A shownLocation is an object's field or a numbered variable, in words.
type shownLocation struct {
	object *object
	field  string
	number uint32
}

func (s *shownLocation) known() bool { return s.object != nil || s.number > 0 }

func (s *shownLocation) String() string {
	if s.object != nil {
		return describeObject(s.object) + "." + s.field
	}
	return "ℓ" + strconv.Itoa(int(s.number))
}
