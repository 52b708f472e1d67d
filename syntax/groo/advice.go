package groo

import (
	"github.com/sem-lang/sem/syntax"
)

// advise explains the habits that people bring from other languages.
func advise(tokens syntax.Tokens, i int) string {
	switch {
	case tokens.Match(i-1, "ParamsOpen", ")"):
		return "the type of a function with no parameters is written void -> T"
	case tokens.Match(i-1, "else", "if"), i > 0 && tokens[i-1].Text == "elif":
		return "a further test goes in an if statement after else:"
	case tokens.InSlashComment(i):
		return "a comment starts with #"
	case tokens.Match(i-2, "class", "Id", "("):
		return "inheritance is written class B extends A"
	case tokens.OneOf(i-2, "Newline", "Indent") && tokens.Match(i-1, "Id", "Id", "="),
		tokens.Match(i-2, "var", "Id", "Id"):
		return "a variable is declared with var, and with no type"
	case tokens.Match(i, "var", "Id") && (tokens.Match(i-1, "Newline") || tokens.Match(i-1, "Indent")):
		return "var belongs in the indented body of a method, and a field starts with its type"
	}
	return ""
}
