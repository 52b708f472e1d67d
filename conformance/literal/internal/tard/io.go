package tard

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax/source"
)

var (
	lines = evaluation.Variables(term.NewSort("line", term.Texts), "line")

	endOfInput    = evaluation.Form(lines, "eof")
	lineWithState = evaluation.Form(term.NewSort("line with a state"), "(line, σ)")
)

func declareInputAndOutput(n *notation.Notation) {
	n.Function(lineWithState.Sort(), "take-line(σ)",
		"The first line of σ's input, or eof if there is none, and σ without that line.",
		notation.Fn2((*program).takeLine))
	n.Function(values, "value(T, line)",
		"The value of the type T that the line spells, by the table of input and output. "+
			"It is an error if there is none.",
		notation.Fn2(valueOf))
	n.Function(states, "put-line(σ, line)", "σ with the line and a newline added to its output.",
		notation.Fn3((*program).putLine))
	n.Function(term.Texts, "text(v)", "How v is written, by the same table.", notation.Fn1(textOf))
}

func (p *program) takeLine(state *term.Map) term.Term {
	line, found, rest := p.world.ReadLine(state)
	if !found {
		return lineWithState.Of(endOfInput.Of(), rest)
	}
	return lineWithState.Of(term.Text(strings.TrimSuffix(line, "\r")), rest)
}

func (p *program) putLine(state *term.Map, line term.Text) term.Term {
	return p.world.Write(state, string(line)+"\n")
}

func textOf(v term.Term) term.Term {
	switch v := v.(type) {
	case term.Int:
		return term.Text(v.String())
	case term.Bool:
		if v {
			return term.Text("True")
		}
		return term.Text("False")
	case term.Text:
		return v
	}
	return nil
}

// valueOf is value(T, line).
func valueOf(t term.Name, line term.Term) term.Term {
	text, isLine := line.(term.Text)
	switch {
	case t == "string":
		return text
	case !isLine:
		return term.Failure(fmt.Sprintf("read needs a value of the type %s, but the input has ended", t))
	}
	if v := spelt(t, string(text)); v != nil {
		return v
	}
	shown := source.Abbreviate(text.String(), source.PhraseWidth)
	return term.Failure(fmt.Sprintf("read needs a value of the type %s, but the line is %s", t, shown))
}

// spelt returns the int, the bool or the char that a line spells, or nil.
func spelt(t term.Name, line string) term.Term {
	n, err := strconv.ParseInt(strings.Trim(line, " \t\r"), 10, 32)
	isNumber := err == nil
	first, size := utf8.DecodeRuneInString(line)
	switch {
	case t == "int" && isNumber:
		return term.Int(n)
	case t == "bool" && isNumber:
		return term.Bool(n != 0)
	case t == "bool" && (line == "true" || line == "false"):
		return term.Bool(line == "true")
	case t == "char" && isNumber:
		return term.Text(rune(uint16(n)))
	case t == "char" && line != "" && size == len(line) && first <= math.MaxUint16:
		return term.Text(line)
	}
	return nil
}
