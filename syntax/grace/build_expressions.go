package grace

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

type operand = syntax.Operand[Expr]

// expression keeps an absent expression absent.
func (b *builder) expression(e *expression) Expr {
	if e == nil {
		return nil
	}
	chain := []operand{{Span: b.Span(e.First.Extent), Expr: b.factor(e.First)}}
	typeArguments := map[int][]Expr{}
	for _, next := range e.Rest {
		operator := b.Of(next.Operator)
		chain = append(chain, operand{Operator: operator, Span: b.Span(next.Operand.Extent), Expr: b.factor(next.Operand)})
		if next.TypeArguments != nil {
			typeArguments[operator.Start] = b.types(next.TypeArguments)
		}
	}
	return b.fold(chain, typeArguments)
}

// fold groups a chain of operators. Their type arguments are keyed by their offsets.
func (b *builder) fold(chain []operand, typeArguments map[int][]Expr) Expr {
	for i := 2; i < len(chain); i++ {
		if left, right := chain[i-1].Operator, chain[i].Operator; !mayMeet(left.Text, right.Text) {
			b.reject(right, "%[1]s and %[2]s have no precedence over one another: write (a %[1]s b) %[2]s c or a %[1]s (b %[2]s c)", left.Text, right.Text)
			break
		}
	}
	return syntax.Fold(chain, precedence, func(span source.Span, operator syntax.Token, left, right Expr) Expr {
		return &Binary{span, left, syntax.Name{Span: operator.Span, Text: operator.Text}, typeArguments[operator.Start], right}
	})
}

// mayMeet reports whether two operators need no parentheses between them.
func mayMeet(left, right string) bool {
	return left == right || precedence[left] > 0 && precedence[right] > 0
}

func (b *builder) factor(f *factor) Expr {
	span := b.Span(f.Extent)
	if p := f.Prefix; p != nil {
		return &Prefix{span, b.Name(p.Operator), b.types(p.TypeArguments), b.factor(p.Operand)}
	}
	e := b.primary(f)
	for _, r := range f.Requests {
		e = b.request(span.Through(b.Span(r.Extent)), e, r)
	}
	return e
}

func (b *builder) primary(f *factor) Expr {
	switch {
	case f.Implicit != nil && isBoolean(f.Implicit):
		return atom(b.Of(f.Implicit.Word))
	case f.Implicit != nil:
		return b.request(b.Span(f.Implicit.Extent), nil, f.Implicit)
	case f.Inner != nil:
		return b.expression(f.Inner)
	case f.Delimited != nil:
		return b.delimited(f.Delimited)
	case f.Object != nil:
		return &Object{Span: b.Span(f.Object.Extent), Annotations: b.annotations(f.Object.Annotations), Body: b.statements(f.Object.Body)}
	case f.Interface != nil:
		return b.interfaceLiteral(f.Interface)
	}
	return atom(b.Of(f.Reserved))
}

// isBoolean recognises true and false, which are not reserved and so parse as requests.
func isBoolean(r *request) bool {
	return (r.Word.Value == "true" || r.Word.Value == "false") && r.First == nil && r.TypeArguments == nil
}

func (b *builder) request(span source.Span, receiver Expr, r *request) Expr {
	first := b.part(r.Word, r.First)
	return &Named{span, receiver, b.types(r.TypeArguments), append([]*Part{first}, syntax.Map(r.Rest, b.requestPart)...)}
}

func (b *builder) requestPart(p *requestPart) *Part { return b.part(p.Word, p.Arguments) }

func (b *builder) part(word syntax.Capture, arguments *arguments) *Part {
	name := b.Name(word)
	if name.Text == Wildcard {
		b.reject(name, "_ can be declared, but never used: give it a name")
	}
	if arguments == nil {
		return &Part{name.Span, name, nil}
	}
	return &Part{name.Through(b.Span(arguments.Extent)), name, b.arguments(arguments)}
}

func (b *builder) arguments(a *arguments) []Expr {
	switch {
	case a == nil:
		return nil
	case a.Delimited != nil:
		return []Expr{b.delimited(a.Delimited)}
	}
	return syntax.Map(a.List, b.expression)
}

func (b *builder) delimited(d *delimited) Expr {
	switch span := b.Span(d.Extent); {
	case syntax.Captured(d.Atom):
		return atom(b.Of(d.Atom))
	case d.Brace:
		return &Block{span, syntax.Map(d.Parameters, b.blockParameter), b.statements(d.Body)}
	case d.Holes != nil:
		return &Interpolation{span, text(b.Of(d.Head)), syntax.Map(d.Holes, b.hole)}
	case d.Outers != nil:
		return &Outer{span, len(d.Outers)}
	default:
		return &Sequence{span, syntax.Map(d.Elements, b.expression)}
	}
}

func (b *builder) hole(e *expression) *Hole {
	after := text(b.Tokens[e.EndPos.Offset])
	return &Hole{b.Span(e.Extent).Through(after), b.expression(e), after}
}

func (b *builder) blockParameter(p *blockParameter) *Parameter {
	if p.Anonymous != nil {
		return &Parameter{Span: b.Span(p.Extent), Type: b.expression(p.Anonymous)}
	}
	return &Parameter{b.Span(p.Extent), b.Name(p.Name), b.expression(p.Pattern)}
}

func text(token syntax.Token) *String { return &String{token.Span, token.Value} }

// atom makes an expression of a single token.
func atom(token syntax.Token) Expr {
	switch token.Text {
	case "true", "false":
		return &Boolean{token.Span, token.Text == "true"}
	case "self":
		return &Self{token.Span}
	case "Self":
		return &SelfType{token.Span}
	case "Unknown":
		return &Unknown{token.Span}
	case "...":
		return &Ellipsis{token.Span}
	}
	if token.Kind == numeral {
		value, _ := numeralValue(token.Text)
		return &Number{token.Span, token.Text, value}
	}
	return text(token)
}

func (b *builder) interfaceLiteral(i *interfaceLiteral) Expr {
	return &Interface{b.Span(i.Extent), syntax.Map(i.Signatures, b.signature)}
}

func (b *builder) types(list []*typeExpression) []Expr { return syntax.Map(list, b.typeExpression) }

func (b *builder) typeExpression(e *typeExpression) Expr {
	if e == nil {
		return nil
	}
	chain := []operand{{Span: b.Span(e.First.Extent), Expr: b.typeTerm(e.First)}}
	for _, next := range e.Rest {
		chain = append(chain, operand{Operator: b.Of(next.Operator), Span: b.Span(next.Operand.Extent), Expr: b.typeTerm(next.Operand)})
	}
	return b.fold(chain, nil)
}

func (b *builder) typeTerm(t *typeTerm) Expr {
	e := b.typePrimary(t)
	for _, name := range t.Requests {
		e = b.typeName(b.Span(t.Extent).Through(b.Span(name.Extent)), e, name)
	}
	return e
}

func (b *builder) typePrimary(t *typeTerm) Expr {
	switch {
	case t.Implicit != nil:
		return b.typeName(b.Span(t.Implicit.Extent), nil, t.Implicit)
	case t.Outers != nil:
		first := t.Pos.Offset
		return &Outer{b.Tokens[first].Through(b.Tokens[first+2*len(t.Outers)-2]), len(t.Outers)}
	case t.Interface != nil:
		return b.interfaceLiteral(t.Interface)
	case t.Inner != nil:
		return b.typeExpression(t.Inner)
	}
	return atom(b.Of(t.Reserved))
}

func (b *builder) typeName(span source.Span, receiver Expr, name *typeName) Expr {
	return &Named{span, receiver, b.types(name.TypeArguments), []*Part{b.part(name.Word, nil)}}
}
