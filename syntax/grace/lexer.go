package grace

import (
	"slices"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	identifier    syntax.Kind = "Id"
	operator      syntax.Kind = "Operator"
	numeral       syntax.Kind = "Numeral"
	stringLiteral syntax.Kind = "String"
	stringHead    syntax.Kind = "StringHead"   // "text{
	stringMiddle  syntax.Kind = "StringMiddle" // }text{
	stringTail    syntax.Kind = "StringTail"   // }text"
	newline       syntax.Kind = "Newline"      // a line break that separates statements
	parameters    syntax.Kind = "Parameters"   // no text: it says that an arrow lies ahead in a block's first line
)

// lineBreaks are the characters that end a line.
const lineBreaks = "\n\r\u2028"

var keywords = []string{
	"alias", "as", "class", "def", "dialect", "exclude", "import", "inherit", "interface", "is", "method", "object",
	"once", "outer", "prefix", "return", "self", "Self", "trait", "type", "Unknown", "use", "var", "where",
}

var (
	punctuation       = []string{"(", ")", ",", "[", "]", ";", "⟦", "⟧", "→"}
	reservedOperators = []string{".", "...", ":=", "=", ":", "→"}
)

// Lex splits a file into tokens. A lexical or layout error becomes an Invalid token, and lexing goes on.
func Lex(file *source.File, edition Edition) syntax.Tokens {
	tokens := pairTypeBrackets(scan(file))
	if edition == Edition2017 {
		return markParameters(respellInterfaces(tokens))
	}
	return markParameters(layOut(tokens))
}

type lexer struct {
	*syntax.Scanner
	holes  []openHole // the interpolations that the cursor is in, outermost first
	tabbed bool       // a tab has been reported
}

func scan(file *source.File) syntax.Tokens {
	l := &lexer{Scanner: syntax.NewScanner(file)}
	for l.Peek() != syntax.EOF {
		l.token()
	}
	l.abandonHoles()
	return l.Tokens
}

func (l *lexer) token() {
	switch r := l.Peek(); {
	case l.AcceptWhile(isSpace):
		l.Drop()
	case isWordStart(r):
		l.word()
	case isLineBreak(r):
		l.abandonHoles()
		l.Next()
		l.Drop()
	case syntax.IsDigit(r):
		l.numeral()
	case l.Accept(punctuation...):
		l.Emit(syntax.Symbol)
	case r == '{' || r == '}':
		l.brace()
	case l.Accept(`"`):
		l.segment(stringLiteral, stringHead)
	case l.Accept("//"), r == '#' && len(l.Tokens) == 0:
		l.AcceptWhile(func(r rune) bool { return !isLineBreak(r) })
		l.Drop()
	case isOperatorPart(r):
		l.operator()
	case l.Accept("‹"):
		l.uninterpreted()
	default:
		l.stray()
	}
}

func (l *lexer) word() {
	l.AcceptWhile(isWordPart)
	switch word := l.Lexeme().Source(); {
	case slices.Contains(keywords, word):
		l.Emit(syntax.Keyword)
	case word[0] == '_' && word != Wildcard:
		l.Reject("a name must begin with a letter")
	default:
		l.Emit(identifier)
	}
}

func (l *lexer) operator() {
	for isOperatorPart(l.Peek()) && !strings.HasPrefix(l.Rest(), "//") {
		l.Next()
	}
	switch text := unicodeSpelling(l.Lexeme().Source()); {
	case slices.Contains(reservedOperators, text):
		l.EmitAs(syntax.Symbol, text, "")
	default:
		l.EmitAs(operator, text, "")
	}
}

func unicodeSpelling(operator string) string {
	switch operator {
	case ">=":
		return "≥"
	case "<=":
		return "≤"
	case "!=":
		return "≠"
	case "->":
		return "→"
	}
	return operator
}

// stray reports only the first tab, since an editor that made one has made them all.
func (l *lexer) stray() {
	switch {
	case l.Accept("'"):
		l.Reject(`a string is written between double quotes, as in "text"`)
	case !l.Accept("\t"):
		l.RejectStray()
	case l.tabbed:
		l.Drop()
	default:
		l.tabbed = true
		l.Reject("tabs are not allowed, here or on later lines; use spaces instead")
	}
}

func isSpace(r rune) bool     { return r == ' ' || r == '\u00A0' }
func isLineBreak(r rune) bool { return r == '\n' || r == '\r' || r == '\u2028' }

func isWordPart(r rune) bool {
	if r > unicode.MaxASCII {
		return unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark)
	}
	return syntax.IsWordPart(r) || r == '\''
}

func isOperatorPart(r rune) bool {
	if r > unicode.MaxASCII {
		return r != '→' && unicode.Is(unicode.Sm, r)
	}
	return strings.ContainsRune(`!?@#%^&|~=+-*/\><:.$`, r)
}
