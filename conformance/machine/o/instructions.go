package o

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// An instruction prints in the thesis's notation. When it is executed, PC is already the address after it.
type instruction interface {
	fmt.Stringer
	execute(*machine)
}

// A label is an address in the code, which may be used before it is known.
type label struct{ address int }

// The core machine (section 6.1).

type pushInt struct{ n word }

func (i pushInt) execute(m *machine) { m.push(i.n) }
func (i pushInt) String() string {
	if compare(i.n, word{}) < 0 {
		return fmt.Sprintf("PushInt (%s)", i.n)
	}
	return "PushInt " + i.n.String()
}

type loadStack struct{ slot int }

func (i loadStack) execute(m *machine) { m.push(m.stack[m.b+frameHeader+i.slot]) }
func (i loadStack) String() string     { return fmt.Sprint("LoadStack ", i.slot) }

type storeStack struct{ slot int }

func (i storeStack) execute(m *machine) { m.stack[m.b+frameHeader+i.slot] = m.pop() }
func (i storeStack) String() string     { return fmt.Sprint("StoreStack ", i.slot) }

type combineUnary struct{}

func (combineUnary) execute(m *machine) { m.push(truth(m.pop() == word{})) }
func (combineUnary) String() string     { return "CombineUnary Not" }

type combineBinary struct{ op *operator }

func (i combineBinary) String() string { return "CombineBinary " + i.op.name }
func (i combineBinary) execute(m *machine) {
	second, first := m.pop(), m.pop()
	m.push(i.op.apply(m, first, second))
}

type jump struct{ to *label }

func (i jump) String() string { return fmt.Sprint("Jump ", i.to.address) }
func (i jump) execute(m *machine) {
	if isLoop := i.to.address < m.pc; !isLoop || m.host.Step() {
		m.pc = i.to.address
	}
}

type jumpIfFalse struct{ to *label }

func (i jumpIfFalse) String() string { return fmt.Sprint("JumpIfFalse ", i.to.address) }
func (i jumpIfFalse) execute(m *machine) {
	if m.pop() == (word{}) {
		m.pc = i.to.address
	}
}

type read struct{}

func (read) String() string { return "Read" }
func (read) execute(m *machine) {
	line, found := m.host.ReadLine()
	if !found {
		m.host.Fail("READ needs an integer, but the input has ended")
		return
	}
	numeral := strings.Trim(line, " \t\r")
	if !m.host.ReserveInteger(int64(len(numeral) * 10 / 3)) { // A digit is about 10/3 bits.
		return
	}
	if n, isInteger := new(big.Int).SetString(numeral, 10); isInteger {
		m.push(wordOf(n))
	} else {
		m.host.Fail("READ needs an integer, but the line is %q", source.Abbreviate(line, source.PhraseWidth))
	}
}

type printInt struct{}

func (printInt) execute(m *machine) { m.host.Write(m.pop().String()) }
func (printInt) String() string     { return "PrintInt" }

type printStr struct{ text string }

func (i printStr) execute(m *machine) { m.host.Write(i.text) }
func (i printStr) String() string     { return "PrintStr " + strconv.Quote(i.text) }

type printStrLn struct{ text string }

func (i printStrLn) execute(m *machine) { m.host.Write(i.text + "\n") }
func (i printStrLn) String() string     { return "PrintStrLn " + strconv.Quote(i.text) }

// halt ends the program. The thesis writes the same for ERROR, which differs only in the outcome.
type halt struct{ isError bool }

func (halt) String() string { return "Halt" }
func (i halt) execute(m *machine) {
	m.halted = true
	if i.isError {
		m.host.Fail("the program stopped at ERROR")
	}
}

// Procedures (section 6.2).

type callProcedure struct {
	entry     *label
	arguments int
}

func (i callProcedure) execute(m *machine) { m.call(i.entry, i.arguments) }
func (i callProcedure) String() string {
	return fmt.Sprintf("CallProcedure %d %d", i.entry.address, i.arguments)
}

type returnFrom struct{ hasValue bool }

func (i returnFrom) String() string {
	if i.hasValue {
		return "Return True"
	}
	return "Return False"
}

func (i returnFrom) execute(m *machine) {
	top, base := m.stack[len(m.stack)-1], m.b
	m.b, m.pc = m.links(base)
	m.stack = m.stack[:base]
	m.depth--
	if i.hasValue {
		m.push(top)
	}
}

// Objects (section 6.3).

type loadHeap struct{ field int }

func (i loadHeap) String() string { return fmt.Sprint("LoadHeap ", i.field) }
func (i loadHeap) execute(m *machine) {
	if o, found := m.object(m.pop(), "read a field of"); found {
		m.push(m.fields[o.start+i.field])
	}
}

type storeHeap struct{ field int }

func (i storeHeap) String() string { return fmt.Sprint("StoreHeap ", i.field) }
func (i storeHeap) execute(m *machine) {
	value := m.pop()
	if o, found := m.object(m.pop(), "assign to a field of"); found {
		m.fields[o.start+i.field] = value
	}
}

type allocateHeap struct{ fields, class int }

func (i allocateHeap) String() string { return fmt.Sprintf("AllocateHeap %d %d", i.fields, i.class) }
func (i allocateHeap) execute(m *machine) {
	m.push(word{small: len(m.heap)})
	m.allocate(i.class, i.fields)
}

type createMethodTable struct {
	class int
	table *methodTable
}

func (i createMethodTable) execute(m *machine) { m.tables[i.class] = i.table }
func (i createMethodTable) String() string {
	return fmt.Sprintf("CreateMethodTable %d %s", i.class, i.table)
}

type callMethod struct{ method, arguments int }

func (i callMethod) String() string { return fmt.Sprintf("CallMethod %d %d", i.method, i.arguments) }
func (i callMethod) execute(m *machine) {
	if receiver, found := m.object(m.stack[len(m.stack)-1-i.arguments], "call a method of"); found {
		m.call(m.tables[receiver.class].entries[i.method], 1+i.arguments)
	}
}

// A methodTable gives the entry of each method of a class.
type methodTable struct {
	entries []*label // by the method's number
	order   []int    // in which they are printed: the latest to be declared or overridden first
}

func (t *methodTable) pair(i int) string {
	return fmt.Sprintf("(%d,%d)", t.order[i], t.entries[t.order[i]].address)
}

func (t *methodTable) String() string {
	pairs := make([]string, len(t.order))
	for i := range pairs {
		pairs[i] = t.pair(i)
	}
	return "[" + strings.Join(pairs, ",") + "]"
}
