package tard

import (
	"fmt"
	"strings"
)

// A backslash before one of escapeLetters stands for the character at the same place in escaped.
const (
	escapeLetters = `abfnrtv\'`
	escaped       = "\a\b\f\n\r\t\v\\'"
)

// unescape gives the text between a string's quotes the meaning that it has for the .NET assembler.
func unescape(body string) string {
	var value strings.Builder
	for {
		plain, rest, found := strings.Cut(body, `\`)
		value.WriteString(plain)
		if !found {
			return value.String()
		}
		var meaning string
		meaning, body = readEscape(rest)
		value.WriteString(meaning)
	}
}

// readEscape reads what follows a backslash. A backslash that starts no escape stands for itself.
func readEscape(text string) (meaning, rest string) {
	if text == "" {
		return `\`, ""
	}
	switch i := strings.IndexByte(escapeLetters, text[0]); {
	case i >= 0:
		return escaped[i : i+1], text[1:]
	case text[0] == '\n':
		return "", strings.TrimLeftFunc(text, isBlank)
	case isOctal(text[0]):
		return readOctal(text)
	}
	return `\`, text
}

func isOctal(c byte) bool { return '0' <= c && c <= '7' }

func readOctal(text string) (meaning, rest string) {
	const maxDigits = 3
	var code rune
	for n := 0; n < maxDigits && text != "" && isOctal(text[0]); n++ {
		code, text = code*8+rune(text[0]-'0'), text[1:]
	}
	return string(code), text
}

// escape is the inverse of unescape.
func escape(value string) string {
	var body strings.Builder
	for _, r := range value {
		switch i := strings.IndexRune(escaped, r); {
		case i >= 0 && r != '\'':
			body.WriteString(`\` + escapeLetters[i:i+1])
		case r < ' ' || r > '~' || r == '"':
			fmt.Fprintf(&body, `\%03o`, r)
		default:
			body.WriteRune(r)
		}
	}
	return body.String()
}
