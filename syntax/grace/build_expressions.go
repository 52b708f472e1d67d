package grace

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// expression keeps an absent expression absent.
func (b *builder) expression(e *expression) Expr {
	if e == nil {
		return nil
	}
	for _, given := range e.TypeArguments {
		operator := b.Tokens[given.Start()-2] // It stands before the ⟦.
		b.typeArguments[operator.Start] = b.types(given.List)
	}
	checkPrecedence(b, &e.First, e.Rest)
	return b.operators.Fold(&e.First, e.Rest)
}

func (b *builder) binary(span source.Span, operator syntax.Name, left, right Expr) Expr {
	return &Binary{span, left, operator, b.typeArguments[operator.Start], right}
}

// checkPrecedence rejects the first operator of a chain that may not meet the one before it.
func checkPrecedence[Operand interface{ End() int }](b *builder, first Operand, rest []Operand) {
	for i := 1; i < len(rest); i++ {
		left, right := &b.Tokens[first.End()], &b.Tokens[rest[i-1].End()]
		if !mayMeet(left.Text, right.Text) {
			b.reject(right, "%[1]s and %[2]s have no precedence over one another: "+
				"write (a %[1]s b) %[2]s c or a %[1]s (b %[2]s c)", left.Text, right.Text)
			return
		}
		first = rest[i-1]
	}
}

// mayMeet reports whether two operators need no parentheses between them.
func mayMeet(left, right string) bool {
	return left == right || precedence[left] > 0 && precedence[right] > 0
}

func (b *builder) factor(f *factor) Expr {
	e := b.primary(f)
	for _, r := range f.Requests {
		e = b.request(b.Across(f.Extent, r.Extent), e, b.First(r.Extent).Name(), r.Application)
	}
	return e
}

// primary builds what comes before a factor's first dot.
func (b *builder) primary(f *factor) Expr {
	first := b.First(f.Extent)
	switch {
	case f.Inner != nil:
		return b.expression(f.Inner)
	case f.Delimited != nil:
		return b.delimited(f.Delimited)
	case f.Other != nil:
		return b.otherFactor(f.Other)
	case f.Implicit != nil && len(f.Implicit.Tokens) > 0:
		return b.request(b.Across(f.Extent, f.Implicit.Extent), nil, first.Name(), f.Implicit)
	case first.Kind == numeral, first.Text == "true", first.Text == "false": // The last two are not reserved.
		return atom(first)
	}
	return b.request(first.Span, nil, first.Name(), nil)
}

func (b *builder) otherFactor(f *otherFactor) Expr {
	switch span := b.Span(f.Extent); {
	case f.Object != nil:
		return &Object{Span: span, Annotations: b.annotations(f.Object.Annotations), Body: b.statements(f.Object.Body)}
	case f.Interface != nil:
		return b.interfaceLiteral(f.Interface)
	case f.Operand != nil:
		return &Prefix{span, b.First(f.Extent).Name(), b.types(f.TypeArguments), b.factor(f.Operand)}
	default:
		return atom(b.First(f.Extent))
	}
}

func (b *builder) request(span source.Span, receiver Expr, word syntax.Name, a *application) Expr {
	if a == nil {
		return &Named{span, receiver, nil, []*Part{b.part(word, nil)}}
	}
	parts := append([]*Part{b.part(word, a.First)}, syntax.Map(a.Rest, b.laterPart)...)
	return &Named{span, receiver, b.types(a.TypeArguments), parts}
}

func (b *builder) laterPart(a *arguments) *Part { return b.part(b.Before(a.Extent).Name(), a) }

func (b *builder) part(word syntax.Name, arguments *arguments) *Part {
	if word.Text == Wildcard {
		b.reject(word, "_ can be declared, but never used: give it a name")
	}
	if arguments == nil {
		return &Part{word.Span, word, nil}
	}
	return &Part{word.Through(b.Span(arguments.Extent)), word, b.arguments(arguments)}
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
	case d.Body != nil:
		return &Block{span, syntax.Map(d.Parameters, b.blockParameter), b.statements(d.Body)}
	case d.Holes != nil:
		return &Interpolation{span, text(b.First(d.Extent)), syntax.Map(d.Holes, b.hole)}
	case d.Outers != nil:
		return &Outer{span, len(d.Outers)}
	default:
		return &Sequence{span, syntax.Map(d.Elements, b.expression)}
	}
}

func (b *builder) hole(e *expression) *Hole {
	after := text(b.After(syntax.Last(&e.First, e.Rest)))
	return &Hole{b.Span(e.First.Extent).Through(after), b.expression(e), after}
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
	checkPrecedence(b, &e.First, e.Rest)
	return b.typeOperators.Fold(&e.First, e.Rest)
}

func (b *builder) typeTerm(t *typeTerm) Expr {
	e := b.typePrimary(t)
	for _, name := range t.Requests {
		e = b.typeName(b.Across(t.Extent, name.Extent), e, name)
	}
	return e
}

func (b *builder) typePrimary(t *typeTerm) Expr {
	switch {
	case t.Implicit != nil:
		return b.typeName(b.Span(t.Implicit.Extent), nil, t.Implicit)
	case t.Outers != nil:
		first := t.Start()
		return &Outer{b.Tokens[first].Through(b.Tokens[first+2*len(t.Outers)-2]), len(t.Outers)}
	case t.Interface != nil:
		return b.interfaceLiteral(t.Interface)
	case t.Inner != nil:
		return b.typeExpression(t.Inner)
	}
	return atom(b.Of(t.Reserved))
}

func (b *builder) typeName(span source.Span, receiver Expr, name *typeName) Expr {
	return &Named{span, receiver, b.types(name.TypeArguments), []*Part{b.part(b.First(name.Extent).Name(), nil)}}
}
