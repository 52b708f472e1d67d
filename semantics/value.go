package semantics

import (
	"math"
	"unsafe"
)

// This file holds all uses of package unsafe.

// A value is two words, so that it travels in registers and a number needs no allocation. Its head points at a shared
// tag, in which case bits is the payload, or else at the header of a thing in the store.
//
// The same two words also serve for the two things that can stand where a value is expected. Both have no head. A
// result may be an abrupt completion, whose kind is in bits. The content of a location may be unset.
type value struct {
	head *header
	bits uint64
}

// A header is the first field of everything in the store.
type header struct{ shape shape }

// A shape says what kind a value is. Values of one shape answer requests alike.
type shape uint32

const (
	unitShape shape = iota + 1
	boolShape
	intShape
	bigShape
	floatShape
	textShape
	arrayShape
	tableShape
	templateShape
	originShape
	cellShape
	functionShape // plus the arity, up to maxShapedArity

	maxShapedArity   = 32
	firstObjectShape = functionShape + maxShapedArity + 1 // each layout has a shape from here on
)

var (
	unitTag  = header{shape: unitShape}
	boolTag  = header{shape: boolShape}
	intTag   = header{shape: intShape}
	floatTag = header{shape: floatShape}

	unit  = value{head: &unitTag}
	unset = value{}
)

func boolValue(b bool) value {
	var bits uint64
	if b {
		bits = 1
	}
	return value{&boolTag, bits}
}

func intValue(n int64) value     { return value{&intTag, uint64(n)} }
func floatValue(x float64) value { return value{&floatTag, math.Float64bits(x)} }
func (h *header) value() value   { return value{head: h} }

// abrupt reports whether a result is an abrupt completion. No result is unset: to read such a location is a fault.
func (v value) abrupt() bool { return v.head == nil }

// isUnset reports whether the content of a location is unset. No location holds an abrupt completion.
func (v value) isUnset() bool { return v.head == nil }

func (v value) isBool() bool  { return v.head == &boolTag }
func (v value) isInt() bool   { return v.head == &intTag }
func (v value) isFloat() bool { return v.head == &floatTag }

func (v value) bool() bool     { return v.bits != 0 }
func (v value) int() int64     { return int64(v.bits) }
func (v value) float() float64 { return math.Float64frombits(v.bits) }

// Each of these returns nil for a value of another kind.

func (v value) big() *bigInt        { return stored[bigInt](v, v.head.shape == bigShape) }
func (v value) text() *text         { return stored[text](v, v.head.shape == textShape) }
func (v value) array() *array       { return stored[array](v, v.head.shape == arrayShape) }
func (v value) table() *table       { return stored[table](v, v.head.shape == tableShape) }
func (v value) template() *template { return stored[template](v, v.head.shape == templateShape) }
func (v value) origin() *origin     { return stored[origin](v, v.head.shape == originShape) }
func (v value) cell() *cell         { return stored[cell](v, v.head.shape == cellShape) }
func (v value) object() *object     { return stored[object](v, v.head.shape >= firstObjectShape) }
func (v value) function() *function {
	return stored[function](v, v.head.shape-functionShape <= maxShapedArity)
}

// A thing is what a value can refer to in the store. Each starts with a header.
type thing interface {
	bigInt | text | array | table | template | origin | cell | object | function
}

// stored goes from a header to the thing that starts with it.
func stored[Thing thing](v value, isThing bool) *Thing {
	if !isThing {
		return nil
	}
	return (*Thing)(unsafe.Pointer(v.head))
}

// room is the arrays that can follow a thing in one allocation.
type room interface {
	[1]value | [2]value | [3]value | [4]value | [6]value | [8]value
}

// inOnePiece allocates a thing with room for at least so many values.
func inOnePiece[Thing thing, Room room](count int) (*Thing, []value) {
	both := new(struct {
		first  Thing
		values Room
	})
	return &both.first, unsafe.Slice(&both.values[0], len(both.values))[:count]
}

const maxInlineText = 32

// joinInline makes a short string and its bytes in one allocation. Nothing writes to them afterwards.
func joinInline(s, t string) value {
	both := &struct {
		text
		bytes [maxInlineText]byte
	}{text: text{header: header{shape: textShape}}}
	n := copy(both.bytes[:], s)
	n += copy(both.bytes[n:], t)
	both.s = unsafe.String(&both.bytes[0], n)
	return both.value()
}

// An extent is a range of addresses. Go never moves what is on its heap.
type extent struct{ start, size uintptr }

// extentOfThing leaves out what the thing points to.
func extentOfThing(v value) extent {
	size := unsafe.Sizeof(object{})
	switch v.head.shape {
	case bigShape:
		size = unsafe.Sizeof(bigInt{})
	case textShape:
		size = unsafe.Sizeof(text{})
	case arrayShape:
		size = unsafe.Sizeof(array{})
	case tableShape:
		size = unsafe.Sizeof(table{})
	case templateShape:
		size = unsafe.Sizeof(template{})
	case originShape:
		size = unsafe.Sizeof(origin{})
	case cellShape:
		size = unsafe.Sizeof(cell{})
	default: // A function takes as many bytes as an object.
	}
	return extent{uintptr(unsafe.Pointer(v.head)), size}
}

func extentOfString(s string) extent {
	return extent{uintptr(unsafe.Pointer(unsafe.StringData(s))), uintptr(len(s))}
}

func extentOfSlice[Element any](s []Element) extent {
	return extent{uintptr(unsafe.Pointer(unsafe.SliceData(s))), uintptr(cap(s)) * unsafe.Sizeof(*new(Element))}
}
