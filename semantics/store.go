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
		s string
		// buffer, if set, makes it linear to append or to index in a loop.
		buffer *textBuffer
	}

	array struct {
		header
		elements []value
	}

	// A cell is the location of a variable that can outlive its frame. It is never a program's value.
	cell struct {
		header
		content value
	}

	function struct {
		header
		code   *procedure
		closed closure
	}

	template struct {
		header
		layout  *layout
		closed  closure
		parents []*template
	}

	object struct {
		header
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

func arrayValue(elements []value) value { return (&array{header{shape: arrayShape}, elements}).value() }

func newCell(content value) *cell { return &cell{header{shape: cellShape}, content} }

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
func withValues[Thing object | function | template](count int) (*Thing, []value) {
	switch {
	case count == 0:
		return new(Thing), nil
	case count <= 2:
		both := new(struct {
			thing  Thing
			values [2]value
		})
		return &both.thing, both.values[:count]
	case count <= 4:
		both := new(struct {
			thing  Thing
			values [4]value
		})
		return &both.thing, both.values[:count]
	}
	return new(Thing), make([]value, count)
}

// newObject makes an object whose fields hold the given values.
func (m *machine) newObject(t *template, contents []value) *object {
	o, fields := withValues[object](len(contents))
	m.objects++
	m.allocated(thingSize + valueSize*len(contents))
	o.header, o.template, o.fields = header{t.layout.shape, m.objects}, t, fields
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
