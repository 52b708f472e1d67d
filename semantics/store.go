package semantics

import (
	"math/big"

	"github.com/sem-lang/sem/syntax/core"
)

// The things in the store. Go's collector frees them.
type (
	// A bigInt never holds an integer that fits 64 bits.
	bigInt struct {
		header
		n *big.Int
	}

	text struct {
		header
		characters uint32 // how many there are, or 0 if they have not been counted
		s          string
		// buffer, if set, makes it linear to append or to index in a loop.
		buffer *textBuffer
	}

	array struct {
		header
		revision uint32 // counts the changes, so that an iteration can notice one
		elements []value
	}

	// A cell is the location of a variable that can outlive its frame. It is never a program's value.
	cell struct {
		header
		traceNumber uint32 // its name in a trace, or 0 if it has yet to appear in one
		content     value
	}

	function struct {
		header
		traceNumber uint32 // as a cell's
		code        *procedure
		closed      closure
	}

	template struct {
		header
		*ancestry
		closed closure
	}

	// An ancestry is the parents of a template, and the layout that they and its own declarations give it.
	ancestry struct {
		parents     []*template
		layout      *layout
		holdsValues bool // some ancestor has captured a variable
	}

	object struct {
		header
		identity uint32 // its number in order of creation
		template *template
		fields   []value
	}
)

// A closure holds what a function or a template uses of its environment:
// the cell of a variable that is assigned, and just the value of any other.
type closure []value

// Sizes in bytes, rounded up, for the memory limit.
const (
	valueSize = 16
	thingSize = 80
)

func textValue(s string) value { return (&text{header: header{shape: textShape}, s: s}).value() }

func arrayValue(elements []value) value {
	return (&array{header: header{shape: arrayShape}, elements: elements}).value()
}

func newCell(content value) *cell { return &cell{header: header{shape: cellShape}, content: content} }

func integerValue(n *big.Int) value {
	if n.IsInt64() {
		return intValue(n.Int64())
	}
	return (&bigInt{header{shape: bigShape}, n}).value()
}

func constantValue(constant core.Const) value {
	switch c := constant.(type) {
	case core.Unit:
		return unit
	case core.Bool:
		return boolValue(bool(c))
	case core.Int:
		return intValue(int64(c))
	case core.BigInt:
		return integerValue(c.Value)
	case core.Float:
		return floatValue(float64(c))
	case core.String:
		return textValue(string(c))
	}
	return unset
}

// withValues allocates a thing and its values in one piece, if they are few.
func withValues[Thing thing](count int) (*Thing, []value) {
	switch count {
	case 0:
		return new(Thing), nil
	case 1:
		return inOnePiece[Thing, [1]value](count)
	case 2:
		return inOnePiece[Thing, [2]value](count)
	case 3:
		return inOnePiece[Thing, [3]value](count)
	case 4:
		return inOnePiece[Thing, [4]value](count)
	case 5, 6:
		return inOnePiece[Thing, [6]value](count)
	case 7, 8:
		return inOnePiece[Thing, [8]value](count)
	}
	return new(Thing), make([]value, count)
}

// newObject makes an object whose fields hold the given values.
func (m *machine) newObject(t *template, contents []value) *object {
	o, fields := withValues[object](len(contents))
	m.objects++
	m.allocated(thingSize + valueSize*len(contents))
	o.shape, o.identity, o.template, o.fields = t.layout.shape, m.objects, t, fields
	for i := range fields {
		fields[i] = contents[i]
	}
	return o
}

// templateOf returns the template that answers requests to v, or nil.
func (m *machine) templateOf(v value) *template {
	if o := v.object(); o != nil {
		return o.template
	}
	return m.builtIn[v.head.shape]
}
