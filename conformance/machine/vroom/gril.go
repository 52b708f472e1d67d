package vroom

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"

	"github.com/sem-lang/sem/syntax/core"
)

// An opcode is the first byte of a gril instruction.
type opcode byte

// The instructions of the report's tables 11.2 and 11.3, and then sem's own.
const (
	nop opcode = iota
	jump
	condjump
	returnR
	returnV
	call
	frame
	pop
	epopR
	epopV
	pushF
	eloadattrR
	eloadattrV
	estoreR
	estoreV
	cmeth
	cfunc
	argload
	halt
	newObject
	loadl
	vtable
	pushNULL
	dupR
	dupV

	iadd
	isub
	imul
	idiv
	shiftl
	shiftr
	mod
	ieq
	ineq
	ilt
	ile
	igt
	ige
	fadd
	fsub
	fmul
	fdiv
	feq
	fneq
	flt
	fle
	fgt
	fge
	and
	or
	eq
	neq
	eqR
	neqR

	swapR
	outer
	loadf
	loads
	ineg
	fneg
	not
	sadd
	eqS
	neqS
	eqF
	neqF
	printi
	printf
	printb
	prints
)

// A layout says what follows an opcode (section 11.3.1). Numbers are little-endian.
type layout int

const (
	bare      layout = iota
	depth            // 8 bits
	offset           // 16 bits
	codePoint        // 32 bits
	counts           // 16 bits of references, and 16 of values
	wordData         // a 16-bit size, and so many words
	byteData         // a 16-bit size, and so many bytes
	floatData        // 64 bits
)

const (
	wordSize   = 4
	maxDepth   = math.MaxUint8
	maxOperand = math.MaxUint16
)

// An instruction has been decoded. It has the operands a and b, or a size a and its data.
type instruction struct {
	op   opcode
	a, b int
	data []byte
}

var order = binary.LittleEndian

// appendTo encodes the instruction.
func (i instruction) appendTo(code []byte) []byte {
	code = append(code, byte(i.op))
	switch instructionSet[i.op].layout {
	case depth:
		code = append(code, byte(i.a))
	case offset, wordData, byteData:
		code = order.AppendUint16(code, uint16(i.a))
	case codePoint:
		code = order.AppendUint32(code, uint32(i.a))
	case counts:
		code = order.AppendUint16(order.AppendUint16(code, uint16(i.a)), uint16(i.b))
	}
	return append(code, i.data...)
}

// decode reads the instruction at an address, and returns the address after it.
func (i *instruction) decode(code []byte, at int) int {
	i.op, at = opcode(code[at]), at+1
	switch rest := code[at:]; instructionSet[i.op].layout {
	case depth:
		i.a = int(rest[0])
		return at + 1
	case offset:
		i.a = int(order.Uint16(rest))
		return at + 2
	case codePoint:
		i.a = int(order.Uint32(rest))
		return at + 4
	case counts:
		i.a, i.b = int(order.Uint16(rest)), int(order.Uint16(rest[2:]))
		return at + 4
	case wordData:
		i.a = int(order.Uint16(rest))
		return i.takeData(code, at+2, i.a*wordSize)
	case byteData:
		i.a = int(order.Uint16(rest))
		return i.takeData(code, at+2, i.a)
	case floatData:
		return i.takeData(code, at, cellSize)
	}
	return at
}

func (i *instruction) takeData(code []byte, at, size int) int {
	i.data = code[at : at+size]
	return at + size
}

// operands writes what follows the instruction's name, with data as the value that it stands for.
func (i instruction) operands() string {
	switch instructionSet[i.op].layout {
	case bare:
		return ""
	case counts:
		return fmt.Sprintf("%d, %d", i.a, i.b)
	case wordData:
		return fmt.Sprintf("%d: %d", i.a, int32(order.Uint32(i.data)))
	case byteData:
		return fmt.Sprintf("%d: %q", i.a, i.data)
	case floatData:
		return core.FormatFloat(math.Float64frombits(order.Uint64(i.data)))
	}
	return fmt.Sprint(i.a)
}

// Listing disassembles the code in the manner of the report's listing B.2.
func (c *Code) Listing() string {
	var listing strings.Builder
	fmt.Fprintf(&listing, "0: %d\n", order.Uint32(c.bytes))
	for at := firstInstruction; at < len(c.bytes); {
		var i instruction
		next := i.decode(c.bytes, at)
		operands, data := i.operands(), []byte(nil)
		if i.op == loadl || i.op == vtable {
			operands, data = fmt.Sprintf("%d:", i.a), i.data
		}
		fmt.Fprintln(&listing, strings.TrimSpace(fmt.Sprintf("%d: %-9s %s", at, instructionSet[i.op].name, operands)))
		for n, b := range data {
			fmt.Fprintf(&listing, "   %d: %d\n", next-len(data)+n, b)
		}
		at = next
	}
	return listing.String()
}
