// Package vroom is the virtual machine of the groo report (chapter 11): the intermediate
// language gril, its code generator, the machine VROOM, and its collector MOM.
//
// VROOM keeps references and values on separate stacks, and its frames on the heap,
// so that closures need nothing special and the collector is accurate. See spec/vroom.md.
package vroom

import (
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/machine/host"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// Code is a compiled program. Only its bytes are gril: the rest serves to report in the program's terms.
type Code struct {
	bytes     []byte
	places    host.Places
	classes   map[int]string        // by their vtables
	functions map[int]string        // by their code points
	variables map[int]string        // the one that each load reads, by the address after it
	result    func(*machine) string // pops the final value; nil if there is none
}

// The code starts with the address of the top-level vtable.
const firstInstruction = wordSize

// Load returns a machine that is ready to run the code.
func (c *Code) Load(h *host.Host) host.Machine {
	m := &machine{code: c, host: h, pc: firstInstruction}
	m.heap = newMOM(h, m.visitRoots)
	return m
}

// A val is an integer of 32 bits, a Boolean, a saved register, or the bits of a float.
type val int64

// unset is in a variable that has no value yet. It is no integer, and a NaN that arithmetic never gives.
const unset val = 0x7ff0_0000_0000_0001

func (v val) float() float64 { return math.Float64frombits(uint64(v)) }

// A machine has the registers of table 11.1. The bases are 0, and the tops are the stacks' lengths.
type machine struct {
	code *Code
	host *host.Host
	heap mom

	pc             int
	i              instruction
	f              ref
	refs           stack[ref]
	vals           stack[val]
	rCBase, vCBase int

	halted   bool
	depth    int // the calls in progress
	reserved int // the most cells that the stacks have held at a call
}

type stack[Cell ref | val] []Cell

func (s *stack[Cell]) push(c Cell)      { *s = append(*s, c) }
func (s *stack[Cell]) below(n int) Cell { return (*s)[len(*s)-1-n] }

func (s *stack[Cell]) pop() Cell {
	top := (*s)[len(*s)-1]
	*s = (*s)[:len(*s)-1]
	return top
}

func (s *stack[Cell]) popTwo() (first, second Cell) {
	second = s.pop()
	return s.pop(), second
}

// Run is the instruction cycle.
func (m *machine) Run() *string {
	table := m.host.Table
	if table != nil {
		table.Head("PC", "I", "References", "Values", "F", "rCBASE", "vCBASE", "Heap")
	}
	m.f = m.heap.allocate(0, int(order.Uint32(m.code.bytes)), 0, 0)
	for !m.halted && !m.host.Stopped() {
		m.pc = m.i.decode(m.code.bytes, m.pc)
		if table != nil {
			table.Row(m.state()...)
		}
		instructionSet[m.i.op].execute(m)
	}
	if !m.halted || m.code.result == nil {
		return nil
	}
	return new(m.code.result(m))
}

func (m *machine) visitRoots(visit func(ref)) {
	visit(m.f)
	for _, r := range m.refs {
		visit(r)
	}
}

func (m *machine) reserveStacks() bool {
	const headroom = 1024
	growth := len(m.refs) + len(m.vals) - m.reserved
	if growth <= 0 {
		return true
	}
	m.refs, m.vals, m.reserved = host.Grow(m.refs, headroom), host.Grow(m.vals, headroom), m.reserved+growth
	return m.host.Reserve(int64(growth) * cellSize)
}

func (m *machine) Memory() int64 { return int64(len(m.heap.memory)) + int64(m.reserved)*cellSize }

func (m *machine) Calls() iter.Seq[source.Call] {
	return func(yield func(source.Call) bool) {
		// The outermost call is the start of the program's, which is in no routine.
		for pc, base, depth := m.pc, m.vCBase, m.depth; yield(m.code.places.Before(pc)) && depth > 1; depth-- {
			pc, _, base = m.saved(base)
		}
	}
}

// state is the machine when it has decoded an instruction and not yet executed it.
func (m *machine) state() []string {
	return []string{
		strconv.Itoa(m.pc), strings.TrimSpace(instructionSet[m.i.op].name + " " + m.i.operands()),
		m.host.Table.List(len(m.refs), func(i int) string { return m.refs[i].String() }),
		m.host.Table.List(len(m.vals), func(i int) string { return m.vals[i].String() }),
		m.f.String(), strconv.Itoa(m.rCBase), strconv.Itoa(m.vCBase), strconv.Itoa(m.heap.count),
	}
}

func (r ref) String() string { return fmt.Sprintf("%#x", uint64(r)) }

// String guesses whether a cell holds an integer or a float, since it does not say. The only floats that it takes for
// integers are 0 and the very smallest.
func (v val) String() string {
	if fitsWord(int64(v)) {
		return strconv.Itoa(int(v))
	}
	return core.FormatFloat(v.float())
}
