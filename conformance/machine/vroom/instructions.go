package vroom

import (
	"bytes"
	"math"
)

// instructionSet gives each opcode its name, its layout and its effect. PC has already passed the instruction.
var instructionSet = [...]struct {
	name    string
	layout  layout
	execute func(*machine)
}{
	nop:        {"nop", bare, func(*machine) {}},
	jump:       {"jump", codePoint, func(m *machine) { m.pc = m.i.a }},
	condjump:   {"condjump", codePoint, (*machine).condjump},
	returnR:    {"returnR", counts, (*machine).returnR},
	returnV:    {"returnV", counts, (*machine).returnV},
	call:       {"call", counts, (*machine).call},
	frame:      {"frame", counts, func(m *machine) { m.enter(0) }},
	pop:        {"pop", bare, func(m *machine) { m.f = m.heap.link(m.f) }},
	epopR:      {"epopR", bare, func(m *machine) { m.refs.pop() }},
	epopV:      {"epopV", bare, func(m *machine) { m.vals.pop() }},
	pushF:      {"pushF", depth, func(m *machine) { m.refs.push(m.ancestor(m.f)) }},
	eloadattrR: {"eloadattrR", offset, (*machine).eloadattrR},
	eloadattrV: {"eloadattrV", offset, (*machine).eloadattrV},
	estoreR:    {"estoreR", offset, (*machine).estoreR},
	estoreV:    {"estoreV", offset, (*machine).estoreV},
	cmeth:      {"cmeth", offset, (*machine).cmeth},
	cfunc:      {"cfunc", codePoint, func(m *machine) { m.close(m.i.a) }},
	argload:    {"argload", counts, (*machine).argload},
	halt:       {"halt", bare, func(m *machine) { m.halted = true }},
	newObject:  {"new", counts, (*machine).newObject},
	loadl:      {"loadl", wordData, (*machine).loadl},
	vtable:     {"vtable", byteData, func(*machine) { panic("VROOM has run into a vtable") }},
	pushNULL:   {"pushNULL", bare, func(m *machine) { m.refs.push(0) }},
	dupR:       {"dupR", bare, func(m *machine) { m.refs.push(m.refs.below(0)) }},
	dupV:       {"dupV", bare, func(m *machine) { m.vals.push(m.vals.below(0)) }},

	iadd:   {"iadd", bare, func(m *machine) { x, y := m.popInts(); m.pushInt(x + y) }},
	isub:   {"isub", bare, func(m *machine) { x, y := m.popInts(); m.pushInt(x - y) }},
	imul:   {"imul", bare, func(m *machine) { x, y := m.popInts(); m.pushInt(x * y) }},
	idiv:   {"idiv", bare, func(m *machine) { x, y := m.popDivision(); m.pushInt(x / y) }},
	mod:    {"mod", bare, func(m *machine) { x, y := m.popDivision(); m.pushInt(x % y) }},
	shiftl: {"shiftl", bare, func(m *machine) { x, y := m.popShift(); m.pushInt(x << y) }},
	shiftr: {"shiftr", bare, func(m *machine) { x, y := m.popShift(); m.pushInt(x >> y) }},
	ieq:    {"ieq", bare, func(m *machine) { x, y := m.popInts(); m.pushBool(x == y) }},
	ineq:   {"ineq", bare, func(m *machine) { x, y := m.popInts(); m.pushBool(x != y) }},
	ilt:    {"ilt", bare, func(m *machine) { x, y := m.popInts(); m.pushBool(x < y) }},
	ile:    {"ile", bare, func(m *machine) { x, y := m.popInts(); m.pushBool(x <= y) }},
	igt:    {"igt", bare, func(m *machine) { x, y := m.popInts(); m.pushBool(x > y) }},
	ige:    {"ige", bare, func(m *machine) { x, y := m.popInts(); m.pushBool(x >= y) }},
	fadd:   {"fadd", bare, func(m *machine) { x, y := m.popFloats(); m.pushFloat(x + y) }},
	fsub:   {"fsub", bare, func(m *machine) { x, y := m.popFloats(); m.pushFloat(x - y) }},
	fmul:   {"fmul", bare, func(m *machine) { x, y := m.popFloats(); m.pushFloat(x * y) }},
	fdiv:   {"fdiv", bare, func(m *machine) { x, y := m.popFloats(); m.pushFloat(x / y) }},
	feq:    {"feq", bare, func(m *machine) { x, y := m.popFloats(); m.pushBool(x == y) }},
	fneq:   {"fneq", bare, func(m *machine) { x, y := m.popFloats(); m.pushBool(x != y) }},
	flt:    {"flt", bare, func(m *machine) { x, y := m.popFloats(); m.pushBool(x < y) }},
	fle:    {"fle", bare, func(m *machine) { x, y := m.popFloats(); m.pushBool(x <= y) }},
	fgt:    {"fgt", bare, func(m *machine) { x, y := m.popFloats(); m.pushBool(x > y) }},
	fge:    {"fge", bare, func(m *machine) { x, y := m.popFloats(); m.pushBool(x >= y) }},
	and:    {"and", bare, func(m *machine) { x, y := m.vals.popTwo(); m.vals.push(x & y) }},
	or:     {"or", bare, func(m *machine) { x, y := m.vals.popTwo(); m.vals.push(x | y) }},
	eq:     {"eq", bare, func(m *machine) { x, y := m.vals.popTwo(); m.pushBool(x == y) }},
	neq:    {"neq", bare, func(m *machine) { x, y := m.vals.popTwo(); m.pushBool(x != y) }},
	eqR:    {"eqR", bare, func(m *machine) { x, y := m.refs.popTwo(); m.pushBool(x == y) }},
	neqR:   {"neqR", bare, func(m *machine) { x, y := m.refs.popTwo(); m.pushBool(x != y) }},

	swapR:  {"swapR", bare, func(m *machine) { x, y := m.refs.popTwo(); m.refs.push(y); m.refs.push(x) }},
	outer:  {"outer", depth, func(m *machine) { m.refs.push(m.ancestor(m.refs.pop())) }},
	loadf:  {"loadf", floatData, func(m *machine) { m.vals.push(val(order.Uint64(m.i.data))) }},
	loads:  {"loads", byteData, (*machine).loads},
	ineg:   {"ineg", bare, func(m *machine) { m.pushInt(-int64(m.vals.pop())) }},
	fneg:   {"fneg", bare, func(m *machine) { m.pushFloat(-m.vals.pop().float()) }},
	not:    {"not", bare, func(m *machine) { m.pushBool(m.vals.pop() == 0) }},
	sadd:   {"sadd", bare, (*machine).sadd},
	eqS:    {"eqS", bare, func(m *machine) { m.pushBool(m.sameString(m.refs.popTwo())) }},
	neqS:   {"neqS", bare, func(m *machine) { m.pushBool(!m.sameString(m.refs.popTwo())) }},
	eqF:    {"eqF", bare, func(m *machine) { m.pushBool(m.sameFunction(m.refs.popTwo())) }},
	neqF:   {"neqF", bare, func(m *machine) { m.pushBool(!m.sameFunction(m.refs.popTwo())) }},
	printi: {"printi", bare, func(m *machine) { m.print(m.popIntText()) }},
	printf: {"printf", bare, func(m *machine) { m.print(m.popFloatText()) }},
	printb: {"printb", bare, func(m *machine) { m.print(m.popBoolText()) }},
	prints: {"prints", bare, func(m *machine) { m.print(m.popStringText()) }},
}

// Control.

func (m *machine) condjump() {
	isLoop := m.i.a < m.pc
	if m.vals.pop() == 1 && (!isLoop || m.host.Step()) {
		m.pc = m.i.a
	}
}

// savedVals is the number of registers that a call saves on the value stack. F goes on the reference stack.
const savedVals = 3

// call finds the closure under the reference arguments.
func (m *machine) call() {
	if !m.host.Call(m.depth) || !m.reserveStacks() {
		return
	}
	closure := m.refs.below(m.i.a)
	m.refs.push(m.f)
	m.vals = append(m.vals, val(m.pc), val(m.rCBase), val(m.vCBase))
	m.rCBase, m.vCBase = len(m.refs), len(m.vals)
	m.f, m.pc = m.heap.link(closure), m.heap.tag(closure)
	m.depth++
}

// saved returns the registers of the caller of the call whose base on the value stack is given.
func (m *machine) saved(base int) (pc, rCBase, vCBase int) {
	return int(m.vals[base-3]), int(m.vals[base-2]), int(m.vals[base-1])
}

// arguments returns where the current call's arguments start on each stack.
func (m *machine) arguments() (refs, vals int) {
	return m.rCBase - 1 - m.i.a, m.vCBase - savedVals - m.i.b
}

func (m *machine) argload() {
	refs, vals := m.arguments()
	for offset, r := range m.refs[refs:][:m.i.a] {
		m.heap.store(m.f, refAt(offset), uint64(r))
	}
	for offset, v := range m.vals[vals:][:m.i.b] {
		m.heap.store(m.f, valAt(offset), uint64(v))
	}
}

func (m *machine) returnR() {
	result := m.refs.pop()
	m.leave()
	m.refs.push(result)
}

func (m *machine) returnV() {
	result := m.vals.pop()
	m.leave()
	m.vals.push(result)
}

// leave restores the caller's registers, and drops the arguments and the closure.
func (m *machine) leave() {
	refs, vals := m.arguments()
	m.f = m.refs[m.rCBase-1]
	m.pc, m.rCBase, m.vCBase = m.saved(m.vCBase)
	m.refs, m.vals = m.refs[:refs-1], m.vals[:vals]
	m.depth--
}

// Frames and objects.

// enter makes F a new frame inside the old one. An object is a frame with a vtable.
func (m *machine) enter(vtable int) {
	if m.f = m.heap.allocate(m.f, vtable, m.i.a, m.i.b); m.f != 0 {
		for offset := range m.i.b {
			m.heap.store(m.f, valAt(offset), uint64(unset))
		}
	}
}

// newObject also enters the object, so that the initialisers see its members.
func (m *machine) newObject() {
	m.enter(int(m.vals.pop()))
	m.refs.push(m.f)
}

func (m *machine) ancestor(frame ref) ref {
	for range m.i.a {
		frame = m.heap.link(frame)
	}
	return frame
}

func (m *machine) eloadattrR() {
	r := ref(m.heap.load(m.refs.pop(), refAt(m.i.a)))
	m.refs.push(r)
	if r == 0 {
		m.failUnset()
	}
}

func (m *machine) eloadattrV() {
	v := val(m.heap.load(m.refs.pop(), valAt(m.i.a)))
	m.vals.push(v)
	if v == unset {
		m.failUnset()
	}
}

func (m *machine) failUnset() {
	m.host.Fail("%s is read before it has a value", m.code.variables[m.pc])
}

func (m *machine) estoreR() {
	target, r := m.refs.popTwo()
	m.heap.store(target, refAt(m.i.a), uint64(r))
}

func (m *machine) estoreV() { m.heap.store(m.refs.pop(), valAt(m.i.a), uint64(m.vals.pop())) }

// Closures.

func (m *machine) cmeth() {
	entry := m.heap.tag(m.refs.below(0)) + m.i.a*wordSize
	m.close(int(order.Uint32(m.code.bytes[entry:])))
}

// close replaces the frame on top of the stack by a closure over it.
func (m *machine) close(codePoint int) {
	m.refs[len(m.refs)-1] = m.heap.allocate(m.refs.below(0), codePoint, 0, 0)
}

func (m *machine) sameFunction(f, g ref) bool {
	return m.heap.tag(f) == m.heap.tag(g) && m.heap.link(f) == m.heap.link(g)
}

// Numbers.

func (m *machine) loadl() {
	for words := m.i.data; len(words) > 0; words = words[wordSize:] {
		m.vals.push(val(int32(order.Uint32(words))))
	}
}

func (m *machine) popInts() (x, y int64) {
	first, second := m.vals.popTwo()
	return int64(first), int64(second)
}

// pushInt stops at a limit where a word would overflow. groo's integers are unbounded, so the program is not at fault.
func (m *machine) pushInt(n int64) {
	if !fitsWord(n) {
		m.host.Exceed("the result %s", beyondWord)
	}
	m.vals.push(val(n))
}

func fitsWord(n int64) bool { return n == int64(int32(n)) }

const beyondWord = "is beyond the limit of VROOM's 32-bit words; the rules, without --machine, have no such limit"

func (m *machine) popDivision() (x, y int64) {
	if x, y = m.popInts(); y == 0 {
		m.host.Fail("division by zero")
		return 0, 1
	}
	return x, y
}

// popShift caps the count where a larger one would make no difference to a word.
func (m *machine) popShift() (x, count int64) {
	if x, count = m.popInts(); count < 0 {
		m.host.Fail("the count of a shift cannot be negative")
		return 0, 0
	}
	return x, min(count, 32)
}

func (m *machine) popFloats() (x, y float64) {
	first, second := m.vals.popTwo()
	return first.float(), second.float()
}

func (m *machine) pushFloat(x float64) { m.vals.push(val(math.Float64bits(x))) }

func (m *machine) pushBool(holds bool) { m.vals.push(truth(holds)) }

func truth(holds bool) val {
	if holds {
		return 1
	}
	return 0
}

// Strings.

func (m *machine) loads() {
	if s := m.heap.allocateString(m.i.a); s != 0 {
		copy(m.heap.bytes(s), m.i.data)
		m.refs.push(s)
	}
}

func (m *machine) sadd() {
	if s := m.heap.allocateString(m.heap.tag(m.refs.below(1)) + m.heap.tag(m.refs.below(0))); s != 0 {
		first, second := m.refs.popTwo()
		joined := m.heap.bytes(s)
		copy(joined[copy(joined, m.heap.bytes(first)):], m.heap.bytes(second))
		m.refs.push(s)
	}
}

func (m *machine) sameString(s, t ref) bool { return bytes.Equal(m.heap.bytes(s), m.heap.bytes(t)) }

// print leaves a void result, as a call would.
func (m *machine) print(text string) {
	m.host.Write(text)
	m.vals.push(0)
}
