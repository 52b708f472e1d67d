package semantics

import (
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.TrimSuffix: {binary: trimSuffix},
		core.Character:  {unary: characterOfCode},
		core.Describe:   {unary: described},
	})
}

func trimSuffix(f *frame, at *site, s, t value) value {
	if !s.isText() || !t.isText() {
		return f.wrongKinds(at, aString, value.isText, s, t)
	}
	f.m.allocated(thingSize)
	return textValue(strings.TrimSuffix(s.text().s, t.text().s))
}

func characterOfCode(f *frame, at *site, n value) value {
	switch {
	case !n.isInt():
		return f.wrongKind(at, anInteger, n)
	case !fits32(n.int()):
		return f.newText(string(utf8.RuneError))
	}
	return f.newText(string(rune(n.int())))
}

func described(f *frame, _ *site, v value) value { return f.newText(f.m.describe(v)) }
