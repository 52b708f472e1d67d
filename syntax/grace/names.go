package grace

import (
	"strings"
	"unicode"

	"github.com/sem-lang/sem/syntax"
)

// Canonical returns one part of a canonical name: the word, and an underscore for each argument.
func Canonical(word string, arity int) string {
	if arity == 0 {
		return word
	}
	return word + "(_" + strings.Repeat(",_", arity-1) + ")"
}

// Writer returns the canonical name of the method that assigns to a variable.
func Writer(variable string) string { return variable + ":=(_)" }

// Assignee returns the variable that a canonical name assigns to, if it is a writer's.
func Assignee(name string) (variable string, ok bool) {
	variable, ok = strings.CutSuffix(name, ":=(_)")
	return variable, ok && strings.IndexFunc(variable, isWordStart) == 0
}

// A Piece is one part of a canonical name.
type Piece struct {
	Word  string
	Arity int
}

// Pieces splits a canonical name into its parts.
func Pieces(name string) []Piece {
	var pieces []Piece
	for part := range strings.SplitSeq(strings.TrimSuffix(name, ")"), ")") {
		word, holes, _ := strings.Cut(part, "(")
		pieces = append(pieces, Piece{word, strings.Count(holes, "_")})
	}
	return pieces
}

func isWordStart(r rune) bool { return r == '_' || unicode.IsLetter(r) }

// Join returns the canonical name that the parts of a request spell, and all their arguments.
func Join(parts []*Part) (name syntax.Name, arguments []Expr) {
	if len(parts) == 1 {
		only := parts[0]
		return syntax.Name{Span: only.Word.Span, Text: Canonical(only.Word.Text, len(only.Arguments))}, only.Arguments
	}
	var canonical strings.Builder
	for _, part := range parts {
		canonical.WriteString(Canonical(part.Word.Text, len(part.Arguments)))
		arguments = append(arguments, part.Arguments...)
	}
	return syntax.Name{Span: parts[0].Word.Span, Text: canonical.String()}, arguments
}
