// Package virginia puts sem's errors in the terms of the reference interpreter of Cool's edition virginia.
package virginia

import (
	"fmt"
	"strings"

	"github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
)

// An Error is an error as the reference reports it.
type Error struct {
	Line    int    // 0 for an error that the reference does not place
	Phase   string // Lexer, Parser, Type-Check or Exception; "" for a call of abort
	Message string
}

// Heading is the part of the report that the courses compare.
func (e Error) Heading() string {
	if e.Phase == "" {
		return "abort"
	}
	return fmt.Sprintf("ERROR: %d: %s", e.Line, e.Phase)
}

// String is the line that is printed, without its newline.
func (e Error) String() string {
	if e.Phase == "" {
		return e.Heading()
	}
	return e.Heading() + ": " + source.Visible(e.Message)
}

// ErrorOf puts a diagnostic of that edition in its reference's terms. It is false for a warning or a limit.
func ErrorOf(d source.Diagnostic) (Error, bool) {
	e := Error{Line: d.Span.Position().Line, Message: d.Message}
	switch d.Kind {
	case source.SyntaxError:
		e.Phase = "Parser"
		if _, found := cool.LexicalError(cool.Virginia.Lex(&source.File{Text: d.Span.File.Text})); found {
			e.Phase = "Lexer"
		}
	case source.StaticError:
		e.Phase = "Type-Check"
		if d.Rule == "cool/type/Main-Virginia" || strings.Contains(d.Message, " inherits from itself") {
			e.Line = 0
		}
	case source.RuntimeError:
		e.Phase = "Exception"
		if strings.HasPrefix(d.Message, "abort ") {
			e.Phase = ""
		} else if strings.HasPrefix(d.Message, "substr") {
			e.Line = 0
		}
	default:
		return Error{}, false
	}
	return e, true
}
