package grace

import (
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

func (p *printer) expr(expr Expr) {
	switch e := expr.(type) {
	case *Request:
		p.statement(written(e))
	case *Named:
		p.named(e)
	case *Binary:
		p.binary(e)
	case *Prefix:
		p.Write(e.Operator.Text)
		p.typeArguments(e.TypeArguments)
		p.term(e.Operand)
	case *Object:
		p.Write("object")
		p.annotations(e.Annotations)
		p.body(e.Body)
	case *Block:
		p.block(e)
	case *Interface:
		p.Write("interface {")
		braced(p, e.Signatures, p.signature)
	case *Sequence:
		p.sequence(e)
	case *Interpolation:
		p.interpolation(e)
	default:
		p.Write(atomText(e))
	}
}

func atomText(expr Expr) string {
	switch e := expr.(type) {
	case *String:
		return `"` + escape(e.Value) + `"`
	case *Number:
		return e.Text
	case *Boolean:
		return strconv.FormatBool(e.Value)
	case *Self:
		return "self"
	case *Outer:
		return "outer" + strings.Repeat(".outer", e.Depth-1)
	case *SelfType:
		return "Self"
	case *Unknown:
		return "Unknown"
	default:
		return "..."
	}
}

// written returns the form in which a request can be written. Any other expression is its own.
func written(expr Expr) Statement {
	r, ok := expr.(*Request)
	if !ok {
		return expr
	}
	name, pieces := r.Name.Text, Pieces(r.Name.Text)
	if variable, ok := Assignee(name); ok {
		return &Assign{Receiver: r.Receiver, Name: syntax.Name{Text: variable}, Value: r.Arguments[0]}
	}
	if operator, ok := strings.CutPrefix(name, "prefix"); ok && strings.IndexFunc(operator, isOperatorPart) == 0 {
		return &Prefix{Operator: syntax.Name{Text: operator}, TypeArguments: r.TypeArguments, Operand: r.Receiver}
	}
	if strings.IndexFunc(name, isOperatorPart) == 0 {
		operator := syntax.Name{Text: pieces[0].Word}
		return &Binary{Left: r.Receiver, Operator: operator, TypeArguments: r.TypeArguments, Right: r.Arguments[0]}
	}
	named, rest := &Named{Receiver: r.Receiver, TypeArguments: r.TypeArguments}, r.Arguments
	for _, piece := range pieces {
		named.Parts = append(named.Parts, &Part{Word: syntax.Name{Text: piece.Word}, Arguments: rest[:piece.Arity]})
		rest = rest[piece.Arity:]
	}
	return named
}

func (p *printer) named(e *Named) {
	p.receiver(e.Receiver)
	for i, part := range e.Parts {
		if i > 0 {
			p.Write(" ", part.Word.Text)
		} else {
			p.Write(part.Word.Text)
			p.typeArguments(e.TypeArguments)
		}
		p.arguments(part.Arguments)
	}
}

func (p *printer) arguments(arguments []Expr) {
	if len(arguments) == 1 {
		if block, ok := arguments[0].(*Block); ok {
			p.after(" ", block)
			return
		}
	}
	p.Parenthesised(len(arguments) > 0, func() { syntax.Separated(&p.Printer, arguments, ", ", p.expr) })
}

func (p *printer) typeArguments(types []Expr) {
	if len(types) > 0 {
		p.Write("⟦")
		syntax.Separated(&p.Printer, types, ", ", p.expr)
		p.Write("⟧")
	}
}

// receiver puts an object constructor in the parentheses that the specification's grammar wants, though sem does not.
func (p *printer) receiver(e Expr) {
	if e != nil {
		_, isObject := e.(*Object)
		p.Parenthesised(isObject, func() { p.term(e) })
		p.Write(".")
	}
}

// term prints an expression where an operator could not stand, nor the ... that would run into one.
func (p *printer) term(e Expr) {
	switch written(e).(type) {
	case *Binary, *Prefix, *Ellipsis:
		p.Parenthesised(true, func() { p.expr(e) })
	default:
		p.expr(e)
	}
}

func (p *printer) binary(e *Binary) {
	operator, level := e.Operator.Text, precedence[e.Operator.Text]
	p.operand(e.Left, func(inner string) bool { return mayMeet(inner, operator) && precedence[inner] >= level })
	p.Write(" ", operator)
	p.typeArguments(e.TypeArguments)
	p.Write(" ")
	p.operand(e.Right, func(inner string) bool { return mayMeet(inner, operator) && precedence[inner] > level })
}

func (p *printer) operand(e Expr, bindsFirst func(operator string) bool) {
	binary, ok := written(e).(*Binary)
	p.Parenthesised(ok && !bindsFirst(binary.Operator.Text), func() { p.expr(e) })
}

func (p *printer) block(e *Block) {
	p.Write("{")
	if len(e.Parameters) > 0 {
		p.Write(" ")
		p.inline(func() { syntax.Separated(&p.Printer, e.Parameters, ", ", p.parameter) })
		p.Write(" →")
	}
	braced(p, e.Body, p.statement)
}

// inline prints something without a line break.
func (p *printer) inline(write func()) {
	p.inlined++
	write()
	p.inlined--
}

// sequence spaces its brackets, so that two of them are never read as one of ⟦ and ⟧.
func (p *printer) sequence(e *Sequence) {
	p.Write("[")
	if len(e.Elements) > 0 {
		p.Write(" ")
		syntax.Separated(&p.Printer, e.Elements, ", ", p.expr)
	}
	p.Write(" ]")
}

func (p *printer) interpolation(e *Interpolation) {
	p.Write(`"`, escape(e.Head.Value))
	for _, hole := range e.Holes {
		p.inline(func() { p.after("{", hole.Value) })
		p.Write("}", escape(hole.Text.Value))
	}
	p.Write(`"`)
}

func escape(text string) string {
	var spelt strings.Builder
	for _, r := range text {
		spelt.WriteString(escaped(r))
	}
	return spelt.String()
}
