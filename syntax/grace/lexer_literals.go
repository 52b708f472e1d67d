package grace

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax"
)

const (
	digits = "0123456789abcdefghijklmnopqrstuvwxyz"

	unclosedString = `this string is not closed on its line; end it with ", and write \n for a line break`
	unclosedHole   = `this string has a { that is not closed on its line; ` +
		`write \{ for a brace that starts no expression`
)

var escapes = map[rune]rune{
	'\\': '\\', 'n': '\n', 't': '\t', '{': '{', '}': '}', '"': '"', 'r': '\r', 'l': '\u2028', '_': '\u00A0',
}

func (l *lexer) numeral() {
	l.AcceptWhile(syntax.IsDigit)
	if l.Accept("x") {
		l.AcceptWhile(func(r rune) bool { return syntax.IsLetter(r) || syntax.IsDigit(r) })
	} else {
		l.digitsAfter(".")
		l.digitsAfter("e", "e-", "e+")
	}
	if _, fault := numeralValue(l.Lexeme().Source()); fault != "" {
		l.Reject(fault)
		return
	}
	l.Emit(numeral)
}

// digitsAfter reads one of the marks only if digits follow, so that 1..3 and 2.exp are requests.
func (l *lexer) digitsAfter(marks ...string) {
	for _, mark := range marks {
		if rest, ok := strings.CutPrefix(l.Rest(), mark); ok && rest != "" && syntax.IsDigit(rune(rest[0])) {
			l.Accept(mark)
			l.AcceptWhile(syntax.IsDigit)
			return
		}
	}
}

func numeralValue(text string) (value float64, fault string) {
	prefix, numerals, explicit := strings.Cut(text, "x")
	if !explicit {
		value, _ = strconv.ParseFloat(text, 64) // Too large a numeral is infinity.
		return value, ""
	}
	radix, err := strconv.Atoi(prefix)
	if radix = cmp.Or(radix, 16); err != nil || radix < 2 || radix > len(digits) {
		return 0, "the radix before x must be from 2 to 36, or 0 for 16"
	}
	if numerals == "" {
		return 0, "this numeral has no digits after its x; multiplication is written *"
	}
	for _, r := range numerals {
		digit := strings.IndexRune(digits, unicode.ToLower(r))
		if digit >= radix {
			return 0, fmt.Sprintf("%c is not a digit in radix %d", r, radix)
		}
		value = value*float64(radix) + float64(digit)
	}
	return value, ""
}

func (l *lexer) uninterpreted() {
	l.AcceptWhile(func(r rune) bool { return r != '›' })
	if !l.Accept("›") {
		l.Reject("this ‹ starts a string that no › closes")
		return
	}
	text := l.Lexeme().Source()
	l.EmitAs(stringLiteral, text, text[len("‹"):len(text)-len("›")])
}

// An openHole is an interpolation whose closing brace is still to come.
type openHole struct {
	head   int // the index of the token that opened it
	braces int // how many blocks are open in it
}

// brace tells a block's braces from the one that ends an interpolation.
func (l *lexer) brace() {
	opens := l.Next() == '{'
	if last := len(l.holes) - 1; last >= 0 {
		switch hole := &l.holes[last]; {
		case opens:
			hole.braces++
		case hole.braces > 0:
			hole.braces--
		default:
			l.holes = l.holes[:last]
			l.segment(stringTail, stringMiddle)
			return
		}
	}
	l.Emit(syntax.Symbol)
}

// abandonHoles makes one error of whatever follows an interpolation that its line leaves open.
func (l *lexer) abandonHoles() {
	if len(l.holes) > 0 {
		head := l.holes[0].head
		l.Tokens[head].Kind, l.Tokens[head].Value = syntax.Invalid, unclosedHole
		l.Tokens, l.holes = l.Tokens[:head+1], nil
	}
}

// segment reads a string's text up to a quote or an opening brace, which decides its kind.
func (l *lexer) segment(atQuote, atBrace syntax.Kind) {
	value, fault := l.stringText()
	kind := atQuote
	switch {
	case l.Accept("{"):
		kind, l.holes = atBrace, append(l.holes, openHole{head: len(l.Tokens)})
	case !l.Accept(`"`):
		fault = unclosedString
	}
	if fault != "" {
		l.Reject(fault)
		return
	}
	l.EmitAs(kind, l.Lexeme().Source(), value)
}

// stringText reads on after a fault, and returns the first one.
func (l *lexer) stringText() (value, fault string) {
	var text strings.Builder
	for r := l.Peek(); r != '"' && r != '{' && r != syntax.EOF && !isLineBreak(r); r = l.Peek() {
		character, problem := l.stringCharacter()
		text.WriteRune(character)
		fault = cmp.Or(fault, problem)
	}
	return text.String(), fault
}

func (l *lexer) stringCharacter() (character rune, fault string) {
	switch r := l.Next(); {
	case r == '\\':
		return l.escape()
	case unicode.IsControl(r):
		return r, fmt.Sprintf("a string cannot hold the control character %U; write %s instead", r, escaped(r))
	default:
		return r, ""
	}
}

func (l *lexer) escape() (character rune, fault string) {
	switch r := l.Peek(); {
	case l.Accept("u"):
		return l.codePoint(r, 4)
	case l.Accept("U"):
		return l.codePoint(r, 6)
	case escapes[r] != 0:
		return escapes[l.Next()], ""
	default:
		return r, `this string has an unknown escape; the escapes are \\ \n \t \{ \} \" \r \l \_ \uhhhh and \Uhhhhhh`
	}
}

func (l *lexer) codePoint(escape rune, length int) (character rune, fault string) {
	hexadecimal := l.Rest()[:min(length, len(l.Rest()))]
	code, err := strconv.ParseUint(hexadecimal, 16, 31)
	switch {
	case err != nil || len(hexadecimal) < length:
		return 0, fmt.Sprintf(`the escape \%c takes exactly %d hexadecimal digits`, escape, length)
	case !utf8.ValidRune(rune(code)):
		return 0, fmt.Sprintf(`the escape \%c%s is not a Unicode character`, escape, hexadecimal)
	}
	l.Accept(hexadecimal)
	return rune(code), ""
}

// escaped spells a character as a string literal must.
func escaped(r rune) string {
	for letter, character := range escapes {
		if character == r {
			return `\` + string(letter)
		}
	}
	if unicode.IsControl(r) {
		return fmt.Sprintf(`\u%04X`, r)
	}
	return string(r)
}
