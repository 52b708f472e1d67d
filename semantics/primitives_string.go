package semantics

import (
	"math/big"
	"strings"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.Concat:         {binary: concat},
		core.Length:         {unary: length},
		core.Substring:      {general: substring},
		core.IndexOf:        {binary: indexOf},
		core.Replace:        {general: replace},
		core.Show:           {unary: show},
		core.ParseInteger:   {unary: parseInteger},
		core.LeadingInteger: {unary: leadingInteger},
	})
}

func (v value) isText() bool { return v.text() != nil }

// newText makes a string that has already been built, and counts it against the memory limit.
func (f *frame) newText(s string) value {
	f.m.allocated(thingSize + len(s))
	return textValue(s)
}

// minBuffered is the length from which a string gets a buffer. Copying a shorter one is cheaper.
const minBuffered = 128

func concat(f *frame, at *site, v, w value) value {
	s, t := v.text(), w.text()
	if s == nil || t == nil {
		return f.wrongKinds(at, aString, value.isText, v, w)
	}
	total := len(s.s) + len(t.s)
	if total >= minBuffered {
		return f.appendText(at, s, t.s)
	}
	f.m.allocated(thingSize + total)
	if total <= maxInlineText {
		return joinInline(s.s, t.s)
	}
	return textValue(s.s + t.s)
}

// appendText writes after s in its own buffer, if no other string has taken that room.
func (f *frame) appendText(at *site, s *text, more string) value {
	total, buffer := len(s.s)+len(more), s.buffer
	if isLast := buffer != nil && buffer.Len() == len(s.s); !isLast || total > buffer.Cap() {
		if isLast && len(more) < len(s.s) {
			total += total / 2 // A string that grows by little will probably do so again.
		}
		if !f.reserve(at, int64(total)) {
			return halted.result()
		}
		buffer = &textBuffer{}
		buffer.Grow(total)
		buffer.WriteString(s.s)
	}
	f.m.allocated(thingSize)
	buffer.WriteString(more)
	return (&text{header: header{shape: textShape}, s: buffer.String(), buffer: buffer}).value()
}

func length(f *frame, at *site, s value) value {
	if !s.isText() {
		return f.wrongKind(at, aString, s)
	}
	return intValue(int64(len(s.text().s)))
}

func substring(f *frame, at *site, operands []value) value {
	s, i, n := operands[0], operands[1], operands[2]
	switch {
	case !s.isText():
		return f.wrongKind(at, aString, s)
	case !bothInts(i, n):
		return f.wrongKinds(at, anInteger, value.isInt, i, n)
	case i.int() < 0 || n.int() < 0 || n.int() > int64(len(s.text().s))-i.int():
		return f.fault(at, core.OutOfRange, "("+f.m.describe(i)+", "+f.m.describe(n)+")", s)
	}
	f.m.allocated(thingSize)
	return textValue(s.text().s[i.int():][:n.int()])
}

func indexOf(f *frame, at *site, s, t value) value {
	if !s.isText() || !t.isText() {
		return f.wrongKinds(at, aString, value.isText, s, t)
	}
	return intValue(int64(strings.Index(s.text().s, t.text().s)))
}

func replace(f *frame, at *site, operands []value) value {
	for _, operand := range operands {
		if !operand.isText() {
			return f.wrongKind(at, aString, operand)
		}
	}
	s, t, u := operands[0].text().s, operands[1].text().s, operands[2].text().s
	count := strings.Count(s, t)
	switch {
	case t == "" || count == 0:
		return operands[0]
	case !f.reserve(at, thingSize+int64(len(s))+int64(count)*int64(len(u)-len(t))):
		return halted.result()
	}
	return textValue(strings.ReplaceAll(s, t, u))
}

func show(f *frame, _ *site, v value) value { return f.newText(f.m.plainText(v)) }

const blanks = " \t\r"

func parseInteger(f *frame, at *site, s value) value { return f.readInteger(at, s, false) }

func leadingInteger(f *frame, at *site, s value) value { return f.readInteger(at, s, true) }

func (f *frame) readInteger(at *site, s value, allowRest bool) value {
	if !s.isText() {
		return f.wrongKind(at, aString, s)
	}
	numeral := strings.TrimLeft(s.text().s, blanks)
	digits := numeral
	if strings.HasPrefix(numeral, "+") || strings.HasPrefix(numeral, "-") {
		digits = numeral[1:]
	}
	rest := strings.TrimLeft(digits, "0123456789")
	if len(rest) == len(digits) || !allowRest && strings.TrimLeft(rest, blanks) != "" {
		return unit
	}
	const bitsPerDigit = 4
	if !f.reserveInteger(at, int64(bitsPerDigit*(len(digits)-len(rest)))) {
		return halted.result()
	}
	n, _ := new(big.Int).SetString(numeral[:len(numeral)-len(rest)], 10)
	return integerValue(n)
}
