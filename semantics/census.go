package semantics

import "math/bits"

// A census finds how much of the store one run can reach, as the marking phase of a collector does.
// It marks the memory itself, in grains, so that the bytes which strings share count once.
type census struct {
	pages   map[uintptr]*censusPage
	bytes   int64
	pending [][]value
}

const (
	grainSize     = 8
	grainsPerWord = 64
	wordsPerPage  = 128
)

// A censusPage has a bit for each grain in a range of addresses.
type censusPage [wordsPerPage]uint64

// Sizes in bytes, as the allocator rounds them.
const (
	frameSize      = 80
	tableEntrySize = 48
)

// census counts the bytes that the run holds. It stops once they are more than enough.
func (m *machine) census(enough int64) int64 {
	c := &census{pages: map[uintptr]*censusPage{}}
	c.bytes = int64(m.frames)*frameSize + int64(m.segments.inUse-1)*segmentSlots*goStackPerSlot/2
	c.visit(m.carried)
	for _, global := range m.globals {
		c.visit(global.value())
	}
	for _, segment := range m.segments.all {
		c.follow(segment)
	}
	for len(c.pending) > 0 && c.bytes <= enough {
		for _, v := range c.nextBatch() {
			c.visit(v)
		}
	}
	return c.bytes
}

// nextBatch takes the whole of an ordinary object, so that following a long list leaves little pending.
func (c *census) nextBatch() []value {
	const most = 64
	last := len(c.pending) - 1
	values := c.pending[last]
	if len(values) > most {
		c.pending[last] = values[most:]
		return values[:most]
	}
	c.pending = c.pending[:last]
	return values
}

func (c *census) visit(v value) {
	if v.isUnset() || v.head.shape <= intShape || v.isFloat() || !c.mark(extentOfThing(v)) {
		return
	}
	switch {
	case v.isText():
		c.mark(extentOfString(v.text().s))
	case v.big() != nil:
		c.mark(extentOfSlice(v.big().n.Bits()))
		c.bytes += 2 * valueSize
	case v.array() != nil:
		c.follow(v.array().elements)
	case v.table() != nil:
		c.follow(v.table().keys.elements)
		c.follow(v.table().values.elements)
		c.bytes += tableEntrySize * int64(len(v.table().keys.elements))
	case v.origin() != nil:
		c.mark(extentOfSlice(v.origin().sites))
	case v.cell() != nil:
		c.visit(v.cell().content)
	case v.function() != nil:
		c.follow(v.function().closed)
	case v.template() != nil:
		c.follow(v.template().closed)
		for _, parent := range v.template().parents {
			c.pending = append(c.pending, []value{parent.value()})
		}
	case v.object() != nil:
		c.visit(v.object().template.value())
		c.follow(v.object().fields)
	}
}

func (c *census) follow(values []value) {
	c.mark(extentOfSlice(values))
	if len(values) > 0 {
		c.pending = append(c.pending, values)
	}
}

// mark counts the grains of an extent that have not been counted, and reports whether its first was among them.
func (c *census) mark(e extent) (isNew bool) {
	first, end := e.start/grainSize, (e.start+e.size+grainSize-1)/grainSize
	for grain := first; grain < end; {
		index, offset := grain/grainsPerWord, grain%grainsPerWord
		count := min(grainsPerWord-offset, end-grain)
		word := c.word(index)
		fresh := ^uint64(0) >> (grainsPerWord - count) << offset &^ *word
		*word |= fresh
		c.bytes += grainSize * int64(bits.OnesCount64(fresh))
		isNew = isNew || grain == first && fresh>>offset&1 != 0
		grain += count
	}
	return isNew
}

func (c *census) word(index uintptr) *uint64 {
	page := c.pages[index/wordsPerPage]
	if page == nil {
		page = &censusPage{}
		c.pages[index/wordsPerPage] = page
	}
	return &page[index%wordsPerPage]
}
