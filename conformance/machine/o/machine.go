// Package o is the abstract machine of the O thesis (chapter 6) and its code generator (chapter 7).
//
// The machine has a stack of integers in which frames are linked by the register B,
// a heap that only grows, and a method table for each class. See spec/o-machine.md.
package o

import (
	"iter"
	"math/big"
	"slices"
	"strings"

	"github.com/sem-lang/sem/conformance/machine/host"
	"github.com/sem-lang/sem/syntax/source"
)

// Code is a compiled program.
type Code struct {
	instructions []instruction
	classes      int
	places       host.Places
}

// Listing returns the instructions, one a line. The first has address 0.
func (c *Code) Listing() string {
	var listing strings.Builder
	for _, i := range c.instructions {
		listing.WriteString(i.String() + "\n")
	}
	return listing.String()
}

// Load returns a machine that is ready to run the code.
func (c *Code) Load(h *host.Host) host.Machine {
	return &machine{code: c, host: h, stack: make([]word, frameHeader), tables: make([]*methodTable, c.classes)}
}

// A frame starts with the dynamic link and the return address.
const frameHeader = 2

type machine struct {
	code *Code
	host *host.Host

	pc, b  int
	stack  []word
	heap   []object       // H; its length is the register O
	fields []word         // of all the objects
	tables []*methodTable // MTT

	halted   bool
	depth    int // the calls in progress
	reserved int // the most words that the stack has held at a call
}

type object struct{ class, start int }

const objectSize = 16

// Run is the instruction cycle. An O program has no final value.
func (m *machine) Run() *string {
	table := m.host.Table
	if table != nil {
		table.Head("PC", "I", "Stack", "B", "MTT", "H", "O")
	}
	for !m.halted && !m.host.Stopped() {
		i := m.code.instructions[m.pc]
		m.pc++
		if table != nil {
			table.Row(m.state(i)...)
		}
		i.execute(m)
	}
	return nil
}

func (m *machine) push(w word) { m.stack = append(m.stack, w) }

func (m *machine) pop() word {
	top := m.stack[len(m.stack)-1]
	m.stack = m.stack[:len(m.stack)-1]
	return top
}

// call makes a frame of the arguments on top of the stack.
func (m *machine) call(entry *label, arguments int) {
	if !m.host.Call(m.depth) || !m.reserveStack() {
		return
	}
	base := len(m.stack) - arguments
	m.stack = slices.Insert(m.stack, base, word{small: m.b}, word{small: m.pc})
	m.b, m.pc = base, entry.address
	m.depth++
}

func (m *machine) reserveStack() bool {
	const headroom = 1024
	growth := len(m.stack) - m.reserved
	if growth <= 0 {
		return true
	}
	m.stack, m.reserved = host.Grow(m.stack, headroom), len(m.stack)
	return m.host.Reserve(int64(growth) * wordSize)
}

// links returns the dynamic link and the return address of the frame at a base.
func (m *machine) links(base int) (caller, returnAddress int) {
	return m.stack[base].small, m.stack[base+1].small
}

func (m *machine) allocate(class, fields int) {
	if m.host.Reserve(objectSize + int64(fields)*wordSize) {
		m.heap = append(host.Grow(m.heap, 1), object{class, len(m.fields)})
		m.fields = host.Grow(m.fields, fields)[:len(m.fields)+fields]
	}
}

// object returns the object at an address. If there is none, the attempt has failed.
func (m *machine) object(address word, attempt string) (object, bool) {
	if address.small == null {
		m.host.Fail("cannot %s null", attempt)
		return object{}, false
	}
	return m.heap[address.small], true
}

func (m *machine) Calls() iter.Seq[source.Call] {
	return func(yield func(source.Call) bool) {
		for base, pc := m.b, m.pc; yield(m.code.places.Before(pc)) && base > 0; {
			base, pc = m.links(base)
		}
	}
}

func (m *machine) Memory() int64 {
	bytes := int64(len(m.stack)+len(m.fields))*wordSize + int64(len(m.heap))*objectSize
	counted := map[*big.Int]bool{}
	for _, words := range [][]word{m.stack, m.fields} {
		for _, w := range words {
			if w.large != nil && !counted[w.large] {
				counted[w.large] = true
				bytes += int64(w.large.BitLen() / 8)
			}
		}
	}
	return bytes
}
