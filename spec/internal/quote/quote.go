// Package quote keeps users' text as text in the formats that more than one package writes.
package quote

import (
	"bytes"
	"encoding/json"
	"html"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/syntax/source"
)

// JSON encodes a value that cannot fail to encode. It leaves < and > as they are, since programs are full of them.
func JSON[Value any](value Value) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		panic(err)
	}
	return bytes.TrimSpace(text.Bytes())
}

// DOT escapes text for a Graphviz label, plain or HTML-like. Both read entities, and both read escapes such as \N.
func DOT(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Noncharacter_Code_Point, r) {
			return unicode.ReplacementChar
		}
		return r
	}, source.Visible(text))
	return strings.ReplaceAll(html.EscapeString(text), `\`, `\\`)
}
