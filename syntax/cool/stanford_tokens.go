package cool

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

var (
	stanfordSymbols = map[string]string{"<-": "ASSIGN", "=>": "DARROW", "<=": "LE"}
	stanfordClasses = map[syntax.Kind]string{objectID: "OBJECTID", typeID: "TYPEID", integer: "INT_CONST"}
	stanfordErrors  = map[string]string{
		unopenedComment: "Unmatched *)",
		unclosedComment: "EOF in comment",
		newlineInString: "Unterminated string constant",
		unclosedString:  "EOF in string constant",
		unclosedEscape:  "backslash at end of file",
		nulInString:     "String contains null character.",
		escapedNul:      "String contains escaped null character.",
		longString:      "String constant too long",
	}
)

// WriteStanfordTokens writes a file's tokens as the lexer of Stanford's compiler does,
// each with the line on which it ends.
func WriteStanfordTokens(w io.Writer, file *source.File, tokens syntax.Tokens) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "#name %s\n", stanfordQuote(file.Name))
	for _, token := range tokens {
		for _, text := range stanfordToken(token) {
			fmt.Fprintf(out, "#%d %s\n", file.LineOf(token.End), text)
		}
	}
	return out.Flush()
}

func stanfordToken(token syntax.Token) []string {
	switch {
	case token.Kind == syntax.Invalid:
		return stanfordError(token)
	case token.Kind == stringLiteral:
		return []string{"STR_CONST " + stanfordQuote(token.Value)}
	case token.Text == "true" || token.Text == "false":
		return []string{"BOOL_CONST " + token.Text}
	case token.Kind == syntax.Keyword:
		return []string{strings.ToUpper(token.Text)}
	case stanfordSymbols[token.Text] != "":
		return []string{stanfordSymbols[token.Text]}
	case token.Kind == syntax.Symbol:
		return []string{"'" + token.Text + "'"}
	}
	return []string{stanfordClasses[token.Kind] + " " + token.Text}
}

// stanfordError makes an error of each byte of a stray character.
func stanfordError(token syntax.Token) []string {
	if message, found := stanfordErrors[token.Value]; found {
		return []string{"ERROR " + stanfordQuote(message)}
	}
	return syntax.Map([]byte(token.Text), func(b byte) string { return "ERROR " + stanfordQuote(string([]byte{b})) })
}

func stanfordQuote(text string) string {
	var quoted strings.Builder
	for _, b := range []byte(escaper.Replace(text)) {
		if b < ' ' || b > '~' {
			fmt.Fprintf(&quoted, `\%03o`, b)
		} else {
			quoted.WriteByte(b)
		}
	}
	return `"` + quoted.String() + `"`
}
