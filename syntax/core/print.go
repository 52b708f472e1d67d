package core

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

const (
	lineWidth      = 80
	maxIndentation = 40
)

// Print returns the program in the core's notation, with each source rule in brackets before its term.
func Print(program *Program) string {
	p := &printer{marks: true}
	if len(program.Globals) > 0 {
		p.text.WriteString("global " + strings.Join(program.Globals, ", ") + "\n")
	}
	p.print(notation(program.Body, true))
	return p.text.String() + "\n"
}

// Summary returns the start of a term on one short line, without its marks.
func Summary(t Term) string {
	p := &printer{}
	p.flatten(notation(t, false), 4*source.PhraseWidth)
	return source.Abbreviate(p.text.String(), source.PhraseWidth)
}

// A form is the printed shape of a term. Its parts are worked out only as they are printed.
type form []part

// A part is some text, a subterm, a group of parts that may stay on one line, or a break.
type part struct {
	text   string
	term   Term
	group  form
	breaks bool // a space, or a new line if the form does not fit on one
	indent int  // the change of indentation at a break
}

var (
	space   = part{breaks: true}
	indent  = part{breaks: true, indent: 1}
	outdent = part{breaks: true, indent: -1}
	restore = part{indent: -1}
)

func text(words ...string) part { return part{text: strings.Join(words, "")} }
func sub(t Term) part           { return part{term: t} }

// indented is the body of a compound term, which has lines of its own if the term does not fit on one.
func indented(t Term) form { return form{indent, sub(t), outdent} }

// ended joins the pieces of a compound term, and closes it.
func ended(pieces ...form) form { return append(slices.Concat(pieces...), text("end")) }

type printer struct {
	text  strings.Builder
	depth int
	marks bool
}

// print puts a form on one line if it fits, and otherwise breaks it at every space.
func (p *printer) print(f form) {
	if line := (&printer{marks: p.marks}); line.flatten(f, lineWidth) {
		p.text.WriteString(line.text.String())
		return
	}
	for _, piece := range f {
		p.depth += piece.indent
		if piece.breaks {
			p.text.WriteString("\n" + strings.Repeat("  ", min(p.depth, maxIndentation)))
		}
		p.text.WriteString(piece.text)
		if inner := p.inner(piece); inner != nil {
			p.print(inner)
		}
	}
}

// flatten prints on one line, and gives up once that is longer than limit.
func (p *printer) flatten(f form, limit int) bool {
	for _, piece := range f {
		if piece.breaks {
			p.text.WriteByte(' ')
		}
		p.text.WriteString(piece.text)
		if p.text.Len() > limit || !p.flatten(p.inner(piece), limit) {
			return false
		}
	}
	return true
}

func (p *printer) inner(piece part) form {
	if piece.term != nil {
		return notation(piece.term, p.marks)
	}
	return piece.group
}

func notation(term Term, marks bool) form {
	switch t := term.(type) {
	case Const:
		return form{text(constantNotation(t))}
	case Var:
		return form{text(string(t))}
	case *Assign:
		return form{text(t.Name, " := "), sub(t.Value)}
	case *Let:
		return letNotation(t)
	case Seq:
		return sequenceNotation(t)
	case *If:
		heading := form{text("if "), sub(t.Test), text(" then")}
		return ended(heading, indented(t.Then), form{text("else")}, indented(t.Else))
	case *While:
		return ended(form{text("while "), sub(t.Test), text(" do")}, indented(t.Body))
	case *Lambda:
		return form{text("λ(", strings.Join(t.Parameters, ", "), ")."), indent, sub(t.Body), restore}
	case *Apply:
		return append(form{text("apply")}, argumentNotation(append([]Term{t.Function}, t.Arguments...))...)
	case *Prim:
		return append(form{text(t.Primitive.Name)}, argumentNotation(t.Arguments)...)
	case *Label:
		return ended(form{text("label ", t.Name, " in")}, indented(t.Body))
	case *Break:
		return form{text("break ", t.Label, " "), sub(t.Value)}
	case *Raise:
		if t.Origin != nil {
			return form{text("raise "), sub(t.Value), text(" from "), sub(t.Origin)}
		}
		return form{text("raise "), sub(t.Value)}
	case *Try:
		return ended(form{text("try")}, indented(t.Body), form{text("catch ", t.Name, " ⇒")}, indented(t.Handler))
	case *Finally:
		return ended(form{text("try")}, indented(t.Body), form{text("finally")}, indented(t.Cleanup))
	case *Mark:
		if marks {
			return form{text("[", ruleNames(t), "] "), sub(t.Term)}
		}
		return form{sub(t.Term)}
	}
	return objectNotation(term)
}

// ruleNames names a mark's rule, and the rivals that a run may choose in its place.
func ruleNames(mark *Mark) string {
	names := []string{mark.Rule.ShortName()}
	if mark.Choose == nil {
		return names[0]
	}
	for _, course := range []Course{{Held: true}, {}, {Held: true, Abrupt: true}, {Abrupt: true}} {
		if name := mark.Choose(course).ShortName(); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return strings.Join(names, " or ")
}

func constantNotation(constant Const) string {
	switch c := constant.(type) {
	case Bool:
		return strconv.FormatBool(bool(c))
	case Int:
		return strconv.FormatInt(int64(c), 10)
	case BigInt:
		return c.Value.String()
	case Float:
		return FormatFloat(float64(c))
	case String:
		return strconv.Quote(string(c))
	}
	return "unit"
}

// FormatFloat writes the shortest decimal that reads back as x, always with a point and never with an exponent.
func FormatFloat(x float64) string {
	digits := strconv.FormatFloat(x, 'f', -1, 64)
	if strings.ContainsAny(digits, ".IN") {
		return strings.TrimPrefix(digits, "+")
	}
	return digits + ".0"
}

func letNotation(t *Let) form {
	heading := form{text("let ")}
	for i, binding := range t.Bindings {
		if i > 0 {
			heading = append(heading, text(", "))
		}
		heading = append(heading, text(binding.Name))
		if binding.Value != nil {
			heading = append(heading, text(" = "), sub(binding.Value))
		}
	}
	return ended(heading, form{text(" in")}, indented(t.Body))
}

func sequenceNotation(terms Seq) form {
	if len(terms) == 0 {
		return form{text("{}")}
	}
	f := form{text("{"), indent}
	for i, t := range terms {
		if i > 0 {
			f = append(f, text(";"), space)
		}
		f = append(f, sub(t))
	}
	return append(f, outdent, text("}"))
}

func argumentNotation(arguments []Term) form {
	f := form{text("(")}
	for i, argument := range arguments {
		if i > 0 {
			f = append(f, text(", "))
		}
		f = append(f, sub(argument))
	}
	return append(f, text(")"))
}
