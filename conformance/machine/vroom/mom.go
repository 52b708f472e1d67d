package vroom

import (
	"encoding/binary"
	"math/bits"

	"github.com/sem-lang/sem/conformance/machine/host"
)

// A ref is the address of a heapstruct: a frame, an object, a closure or a string. Null is 0.
type ref uint64

// A heapstruct has its references below its address and its values above (figures 11.2 and 11.3).
// These are the offsets of its cells.
const (
	cellSize = 8

	firstRefAt = -2 * cellSize // and the others downward
	linkAt     = -1 * cellSize // a reference: the enclosing frame, or a closure's environment
	headerAt   = 0
	nextAt     = 1 * cellSize // the list of allocations
	tagAt      = 2 * cellSize // a value: the vtable, a closure's code point, or a string's length
	firstValAt = 3 * cellSize // and the others upward

	fixedCells = 4
)

// A header holds the number of references, the reachable bit, and above them the number of cells.
const (
	refsMask     = 1<<16 - 1
	reachableBit = 1 << 16
	cellsShift   = 17
)

// minInterval is the fewest bytes allocated between two collections, when there is room.
const minInterval = 256 << 10

// mom is the Mark-sweep Object Manager (section 11.4), with the free lists of section 11.4.2.
type mom struct {
	host  *host.Host
	roots func(visit func(ref))

	memory        []byte
	allocations   ref
	free          [sizeClasses]ref // the start of each size's first free block, whose first cell starts the next
	reachableMark uint64           // the value of the reachable bit that means reachable
	grey          []ref            // marked, with references still to follow

	count           int // the heapstructs in the list of allocations
	survived, fresh int // the bytes that the last collection kept, and those allocated since
}

func newMOM(h *host.Host, roots func(func(ref))) mom {
	return mom{host: h, roots: roots, memory: make([]byte, cellSize)} // No block starts at null.
}

func (h *mom) load(r ref, offset int) uint64 {
	return binary.LittleEndian.Uint64(h.memory[int(r)+offset:])
}

func (h *mom) store(r ref, offset int, cell uint64) {
	binary.LittleEndian.PutUint64(h.memory[int(r)+offset:], cell)
}

func (h *mom) link(r ref) ref { return ref(h.load(r, linkAt)) }
func (h *mom) tag(r ref) int  { return int(h.load(r, tagAt)) }

func refAt(offset int) int { return firstRefAt - offset*cellSize }
func valAt(offset int) int { return firstValAt + offset*cellSize }

// Blocks of up to exactCells cells have their exact size, and larger ones the next power of two.
const (
	exactCells  = 32
	sizeClasses = exactCells + 64
)

func sizeClass(cells int) (class, blockCells int) {
	if cells <= exactCells {
		return cells, cells
	}
	power := bits.Len(uint(cells - 1))
	return exactCells + power, 1 << power
}

// allocate returns a heapstruct whose references are null and whose values are not yet written,
// or null at the memory limit. It may collect, so whatever the caller still needs must be reachable.
func (h *mom) allocate(link ref, tag, refs, vals int) ref {
	cells := fixedCells + refs + vals
	start := h.obtain(sizeClass(cells))
	if start == 0 {
		return 0
	}
	r := start + ref(refs+1)*cellSize
	clear(h.memory[start:r])
	h.store(r, linkAt, uint64(link))
	h.store(r, headerAt, uint64(cells)<<cellsShift|h.reachableMark|uint64(refs))
	h.store(r, nextAt, uint64(h.allocations))
	h.store(r, tagAt, uint64(tag))
	h.allocations = r
	h.count++
	return r
}

// obtain takes a block from its free list, or else from the end of the memory.
func (h *mom) obtain(class, cells int) ref {
	size := cells * cellSize
	if h.free[class] == 0 && h.isDue(size) {
		h.collect()
	}
	h.fresh += size
	if start := h.free[class]; start != 0 {
		h.free[class] = ref(h.load(start, 0))
		return start
	}
	if !h.host.Reserve(int64(size)) {
		return 0
	}
	start := len(h.memory)
	h.memory = host.Grow(h.memory, size)[:start+size]
	return ref(start)
}

// isDue keeps the cost of collecting in proportion to what is allocated. Near the limit, it is more eager.
func (h *mom) isDue(wanted int) bool {
	if int64(len(h.memory)+wanted) > h.host.MemoryLimit()/2 {
		return h.fresh+wanted >= h.survived/8
	}
	return h.fresh >= max(h.survived, minInterval)
}

// collect makes everything unreachable by flipping the meaning of the bit, then marks and sweeps.
func (h *mom) collect() {
	h.reachableMark ^= reachableBit
	h.roots(h.mark)
	for len(h.grey) > 0 {
		r := h.grey[len(h.grey)-1]
		h.grey = h.grey[:len(h.grey)-1]
		h.mark(h.link(r))
		for offset := range int(h.load(r, headerAt) & refsMask) {
			h.mark(ref(h.load(r, refAt(offset))))
		}
	}
	h.sweep()
}

func (h *mom) isReachable(r ref) bool { return h.load(r, headerAt)&reachableBit == h.reachableMark }

func (h *mom) mark(r ref) {
	if r != 0 && !h.isReachable(r) {
		h.store(r, headerAt, h.load(r, headerAt)^reachableBit)
		h.grey = append(h.grey, r)
	}
}

// sweep rebuilds the list of allocations from those that are reachable, and releases the others.
func (h *mom) sweep() {
	r := h.allocations
	h.allocations, h.survived, h.fresh = 0, 0, 0
	for r != 0 {
		header, next := h.load(r, headerAt), ref(h.load(r, nextAt))
		class, cells := sizeClass(int(header >> cellsShift))
		if h.isReachable(r) {
			h.store(r, nextAt, uint64(h.allocations))
			h.allocations, h.survived = r, h.survived+cells*cellSize
		} else {
			h.release(r-ref(header&refsMask+1)*cellSize, class)
		}
		r = next
	}
}

func (h *mom) release(start ref, class int) {
	h.store(start, 0, uint64(h.free[class]))
	h.free[class] = start
	h.count--
}

// allocateString returns a string whose bytes are not yet written, or null.
func (h *mom) allocateString(length int) ref {
	return h.allocate(0, length, 0, (length+cellSize-1)/cellSize)
}

// bytes returns a string's place in the memory, which is good until the next allocation.
func (h *mom) bytes(s ref) []byte { return h.memory[s+firstValAt:][:h.tag(s)] }
