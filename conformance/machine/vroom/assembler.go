package vroom

import "github.com/sem-lang/sem/syntax/source"

// An assembler appends to the code, and patches the code points that were not known when they were used.
type assembler struct {
	code    Code
	patches map[int]*label

	routine  string         // the name of the one being generated
	phrase   source.Located // the latest to be marked
	tooLarge source.Diagnostics
}

// A label is a code point.
type label struct{ address int }

// mark blames a phrase for whatever goes wrong in the instructions that follow.
func (a *assembler) mark(phrase source.Located) {
	a.phrase = phrase
	a.code.places.Mark(len(a.code.bytes), a.routine, phrase)
}

// refuse reports the first thing that VROOM has no room for.
func (a *assembler) refuse(format string, args ...any) {
	if a.tooLarge == nil {
		a.tooLarge = source.Diagnostics{source.Errorf(source.LimitError, a.phrase, format, args...)}
	}
}

func (a *assembler) encode(i instruction) {
	if most := max(i.a, i.b); most > maxOperand {
		a.refuse("%s would need the operand %d, which is beyond gril's limit of %d",
			instructionSet[i.op].name, most, maxOperand)
	}
	a.code.bytes = i.appendTo(a.code.bytes)
}

// emit appends instructions that have no operand.
func (a *assembler) emit(ops ...opcode) {
	for _, op := range ops {
		a.encode(instruction{op: op})
	}
}

func (a *assembler) emitWith(op opcode, operand int) { a.encode(instruction{op: op, a: operand}) }
func (a *assembler) emitSized(op opcode, s size)     { a.encode(instruction{op: op, a: s.refs, b: s.vals}) }

func (a *assembler) emitTo(op opcode, l *label) {
	a.emit(op)
	a.patches[len(a.code.bytes)-wordSize] = l
}

func (a *assembler) emitWord(n int) {
	a.encode(instruction{op: loadl, a: 1, data: order.AppendUint32(nil, uint32(n))})
}

// emitVtable returns the address of the first entry.
func (a *assembler) emitVtable(entries []*label) int {
	a.emitWith(vtable, len(entries)*wordSize)
	start := len(a.code.bytes)
	for _, entry := range entries {
		a.emitAddress(entry)
	}
	return start
}

func (a *assembler) emitAddress(l *label) {
	a.patches[len(a.code.bytes)] = l
	a.code.bytes = order.AppendUint32(a.code.bytes, 0)
}

// place makes a label stand for the next instruction.
func (a *assembler) place(l *label) { l.address = len(a.code.bytes) }

func (a *assembler) finish() (*Code, source.Diagnostics) {
	for at, l := range a.patches {
		order.PutUint32(a.code.bytes[at:], uint32(l.address))
	}
	return &a.code, a.tooLarge
}
