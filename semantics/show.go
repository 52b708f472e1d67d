package semantics

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
)

// plainText is the text of a value as output or as a final result.
func (m *machine) plainText(v value) string {
	switch {
	case v.text() != nil:
		return v.text().s
	case v.big() != nil:
		return v.big().n.String()
	case v.object() != nil:
		return "<" + v.object().template.name() + ">"
	}
	return m.describe(v)
}

// describe is the text of a value in a trace or a message. It is short, whatever the value.
func (m *machine) describe(v value) string {
	switch {
	case v == unit:
		return m.words.Unit
	case v == boolValue(true):
		return m.words.True
	case v == boolValue(false):
		return m.words.False
	case v.isInt():
		return strconv.FormatInt(v.int(), 10)
	case v.isFloat() && m.words.Float != nil:
		return m.words.Float(v.float())
	case v.isFloat():
		return core.FormatFloat(v.float())
	case v.big() != nil:
		return describeBig(v.big())
	case v.text() != nil:
		return describeText(v.text().s)
	case v.object() != nil:
		return describeObject(v.object())
	case v.array() != nil:
		return "<array of " + strconv.Itoa(len(v.array().elements)) + ">"
	case v.table() != nil:
		return "<table of " + strconv.Itoa(len(v.table().keys.elements)) + ">"
	case v.function() != nil:
		return "<" + v.function().code.name + ">"
	case v.template() != nil:
		return "<template " + v.template().name() + ">"
	}
	return "<origin>"
}

func describeObject(o *object) string { return o.template.name() + "#" + strconv.Itoa(int(o.identity)) }

func describeBig(b *bigInt) string {
	const bitsPerDigit = 3
	if bits := b.n.BitLen(); bits > bitsPerDigit*source.PhraseWidth {
		return fmt.Sprintf("<integer of %d bits>", bits)
	}
	return b.n.String()
}

func describeText(s string) string {
	if len(s) <= source.PhraseWidth {
		return strconv.Quote(s)
	}
	return fmt.Sprintf("%q… (%d bytes)", strings.ToValidUTF8(s[:source.PhraseWidth/2], ""), len(s))
}
