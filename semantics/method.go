package semantics

import "github.com/sem-lang/sem/syntax/core"

// A methodKind chooses the rule of a request.
type methodKind uint8

const (
	procedureMethod methodKind = iota
	primitiveMethod
	readerMethod
	writerMethod
	applierMethod
	freshMethod
)

// A method is a linked method declaration.
type method struct {
	kind         methodKind
	confidential bool
	code         *procedure
	delta        delta

	primitive *core.Primitive
	field     string
	load      func() *procedure // links a deferred body
	priority  core.Priority
	layer     *declarations
}

// A member is a method as the values of one shape have it.
type member struct {
	shape    shape
	closes   bool // as its layer does
	hasField bool // the layout has a reader's or writer's field
	index    int  // of that field
	method
	route    route   // to its layer, if that closes
	original *method // the declaration, of which the embedded method is a copy
}

// prepare links a deferred body, once for all the members that share it.
func (m *member) prepare() *member {
	if m.code == nil && m.load != nil {
		if m.original.code == nil {
			m.original.code = m.load()
		}
		m.code = m.original.code
	}
	return m
}

// forShape returns the member under the shape of a receiver, by which a request remembers it.
// That differs from the layout's shape only for a built-in value, which its template did not make.
func (m *member) forShape(s shape) *member {
	if m.shape == s {
		return m
	}
	duplicate := *m
	duplicate.shape = s
	return &duplicate
}

func (m *method) accepts(arguments int) bool {
	switch m.kind {
	case primitiveMethod:
		return m.primitive.Accepts(1 + arguments)
	case readerMethod:
		return arguments == 0
	case writerMethod:
		return arguments == 1
	case applierMethod:
		return true
	default:
		return arguments == m.code.arity
	}
}

// closureIn returns the environment of the layer of t that declares the member.
func (m *member) closureIn(t *template) *closure {
	for i := len(m.route) - 1; i >= 0; i-- {
		t = t.parents[m.route[i]]
	}
	return &t.closed
}
