package semantics

import (
	"hash/fnv"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax/core"
)

func init() {
	define(map[*core.Primitive]delta{
		core.TextSize:       {unary: textSize},
		core.TextAt:         {binary: textAt},
		core.TextFrom:       {general: textFrom},
		core.TextFind:       {general: searching((*text).find)},
		core.TextFindLast:   {general: searching((*text).findLast)},
		core.TextCompare:    {binary: textCompare},
		core.TextSplit:      {binary: textSplit},
		core.TextJoin:       {binary: textJoin},
		core.TextRepeat:     {binary: textRepeat},
		core.TextInCategory: {binary: textInCategory},
		core.TextUpper:      {unary: editing(strings.ToUpper)},
		core.TextLower:      {unary: editing(strings.ToLower)},
		core.TextTrim:       {unary: editing(strings.TrimSpace)},
		core.TextCode:       {unary: measuring(firstCode)},
		core.TextHash:       {unary: measuring(fnvHash)},
		core.TextNumber:     {unary: measuring(decimalNumber)},
	})
}

// piece makes a string of part of another.
// A run has just one of each ASCII character, so walking over text allocates nothing.
func (m *machine) piece(s string) value {
	if len(s) != 1 || s[0] >= utf8.RuneSelf {
		return textValue(s)
	}
	if m.characters[s[0]].isUnset() {
		m.characters[s[0]] = textValue(strings.Clone(s))
	}
	return m.characters[s[0]]
}

func textSize(f *frame, at *site, s value) value {
	if !s.isText() {
		return f.wrongKind(at, aString, s)
	}
	return numberValue(s.text().size())
}

func textAt(f *frame, at *site, s, p value) value {
	t := s.text()
	if t == nil {
		return f.wrongKind(at, aString, s)
	}
	i, ok := p.indexAmong(t.size())
	if !ok {
		return f.noPosition(at, p, t.size())
	}
	rest := t.s[t.offset(i):]
	_, width := utf8.DecodeRuneInString(rest)
	f.m.allocated(thingSize)
	return f.m.piece(rest[:width])
}

func textFrom(f *frame, at *site, operands []value) value {
	t, p, q := operands[0].text(), operands[1], operands[2]
	switch {
	case t == nil:
		return f.wrongKind(at, aString, operands[0])
	case !p.isFloat() || !q.isFloat():
		return f.wrongKinds(at, aNumber, value.isFloat, p, q)
	}
	start, end := indexesAmong(t.size(), p.float(), q.float())
	f.m.allocated(thingSize)
	part := &text{header: header{shape: textShape}, s: t.s[t.offset(start):t.offset(end)]}
	part.characters = uint32(end - start)
	return part.value()
}

func searching(search func(t *text, sought string, position float64) (offset int)) generalDelta {
	return func(f *frame, at *site, operands []value) value {
		s, sought, p := operands[0], operands[1], operands[2]
		switch {
		case !s.isText() || !sought.isText():
			return f.wrongKinds(at, aString, value.isText, s, sought)
		case !p.isFloat():
			return f.wrongKind(at, aNumber, p)
		}
		if offset := search(s.text(), sought.text().s, p.float()); offset >= 0 {
			return numberValue(s.text().positionAt(offset))
		}
		return numberValue(0)
	}
}

func (t *text) find(sought string, least float64) (offset int) {
	if least <= float64(t.size()+1) {
		start := t.offset(int(math.Ceil(max(least, 1))) - 1)
		if i := strings.Index(t.s[start:], sought); i >= 0 {
			return start + i
		}
	}
	return -1
}

func (t *text) findLast(sought string, greatest float64) (offset int) {
	if greatest >= 1 {
		start := t.offset(int(min(greatest, float64(t.size()+1))) - 1)
		return strings.LastIndex(t.s[:min(start+len(sought), len(t.s))], sought)
	}
	return -1
}

func textCompare(f *frame, at *site, s, t value) value {
	if !s.isText() || !t.isText() {
		return f.wrongKinds(at, aString, value.isText, s, t)
	}
	return numberValue(strings.Compare(s.text().s, t.text().s))
}

func textSplit(f *frame, at *site, s, t value) value {
	if !s.isText() || !t.isText() {
		return f.wrongKinds(at, aString, value.isText, s, t)
	}
	count := strings.Count(s.text().s, t.text().s) + 1
	if !f.reserve(at, int64(count)*(thingSize+valueSize)) {
		return halted.result()
	}
	parts := make([]value, 0, count)
	for part := range strings.SplitSeq(s.text().s, t.text().s) {
		parts = append(parts, f.m.piece(part))
	}
	return arrayValue(parts)
}

func textJoin(f *frame, at *site, a, separator value) value {
	switch {
	case a.array() == nil:
		return f.wrongKind(at, anArray, a)
	case !separator.isText():
		return f.wrongKind(at, aString, separator)
	}
	parts, total := make([]string, len(a.array().elements)), 0
	for i, part := range a.array().elements {
		if !part.isText() {
			return f.wrongKind(at, aString, part)
		}
		parts[i] = part.text().s
		total += len(parts[i]) + len(separator.text().s)
	}
	if !f.reserve(at, int64(thingSize+total)) {
		return halted.result()
	}
	return textValue(strings.Join(parts, separator.text().s))
}

func textRepeat(f *frame, at *site, s, x value) value {
	const beyondAnyMemory = 1 << 50
	switch {
	case !s.isText():
		return f.wrongKind(at, aString, s)
	case !x.isFloat():
		return f.wrongKind(at, aNumber, x)
	case !(x.float() >= 1) || s.text().s == "":
		return f.newText("")
	case !f.reserve(at, int64(min(x.float()*float64(len(s.text().s)), beyondAnyMemory))):
		return halted.result()
	}
	return f.newText(strings.Repeat(s.text().s, int(x.float())))
}

func textInCategory(f *frame, at *site, s, name value) value {
	if !s.isText() || !name.isText() {
		return f.wrongKinds(at, aString, value.isText, s, name)
	}
	first, width := utf8.DecodeRuneInString(s.text().s)
	category := unicode.Categories[name.text().s]
	return boolValue(width > 0 && category != nil && unicode.Is(category, first))
}

func editing(edit func(string) string) unaryDelta {
	return func(f *frame, at *site, s value) value {
		if !s.isText() {
			return f.wrongKind(at, aString, s)
		}
		return f.newText(edit(s.text().s))
	}
}

func measuring(measure func(string) float64) unaryDelta {
	return func(f *frame, at *site, s value) value {
		if !s.isText() {
			return f.wrongKind(at, aString, s)
		}
		return floatValue(measure(s.text().s))
	}
}

func firstCode(s string) float64 {
	for _, r := range s {
		return float64(r)
	}
	return math.NaN()
}

func fnvHash(s string) float64 {
	hash := fnv.New32a()
	hash.Write([]byte(s))
	return float64(hash.Sum32())
}

func decimalNumber(s string) float64 {
	s = strings.TrimSpace(s)
	x, err := strconv.ParseFloat(s, 64)
	if strings.Trim(s, "0123456789+-.eE") != "" || err != nil && !math.IsInf(x, 0) {
		return math.NaN()
	}
	return x
}
