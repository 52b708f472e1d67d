package o

import "github.com/sem-lang/sem/syntax"

// A builder turns a parse into the surface tree.
type builder struct{ syntax.Tokens }

func (b builder) program(p *program) *Program {
	classes, procedures := syntax.Map(p.Classes, b.class), syntax.Map(p.Procedures, b.procedure)
	return &Program{b.Span(p.Extent), classes, procedures, b.command(p.Main)}
}

func (b builder) class(c *class) *Class {
	return &Class{
		Span: b.Span(c.Extent), Name: b.Name(c.Name), Parent: b.OptionalName(c.Parent),
		Parameters: syntax.Map(c.Parameters.List, b.declaration),
		Fields:     syntax.Map(c.Fields, b.declaration),
		Init:       b.command(c.Init),
		Methods:    syntax.Map(c.Methods, b.method),
	}
}

func (b builder) method(m *method) *Procedure { return b.procedure((*procedure)(m)) }

func (b builder) procedure(p *procedure) *Procedure {
	return &Procedure{
		Span: b.Span(p.Extent), Name: b.Name(p.Header.Name),
		Parameters:    syntax.Map(p.Header.Parameters.List, b.declaration),
		Result:        b.declaration(p.Header.Result),
		Subprocedures: syntax.Map(p.Header.Subprocedures, b.procedure),
		Body:          b.command(&p.Body),
	}
}

// declaration keeps an absent declaration absent.
func (b builder) declaration(d *declaration) *Declaration {
	if d == nil {
		return nil
	}
	return &Declaration{b.Span(d.Extent), b.OptionalName(d.Class), b.Tokens[d.End()-1].Name()}
}

func (b builder) command(c *command) Command {
	span := b.Span(c.Extent)
	switch {
	case c.Value != nil:
		return &Assign{span, b.reference(&c.reference), b.expression(c.Value)}
	case c.Declaration != nil:
		return b.declaration(c.Declaration)
	case c.Call != nil:
		return &CallCommand{span, b.call(c.Call)}
	case syntax.Captured(c.Read):
		return &Read{span, variable(b.Of(c.Read))}
	case c.Block != nil:
		return &Block{span, syntax.Map(c.Block, b.command)}
	case c.If != nil:
		return &If{span, b.condition(c.If), b.command(c.Then)}
	case c.While != nil:
		return &While{span, b.condition(c.While), b.command(c.Do)}
	case c.Integer != nil:
		return &PrintInteger{span, b.expression(c.Integer)}
	case syntax.Captured(c.Text):
		return &PrintString{span, b.Of(c.Text).Value, b.Match(c.Start(), "PRINTLNS")}
	}
	return &Error{span}
}

func (b builder) condition(c *condition) Condition {
	if c.Not != nil {
		return &Not{b.Span(c.Extent), b.condition(c.Not)}
	}
	relation := b.After(c.Left.Extent).Text
	return &Comparison{b.Span(c.Extent), relation, b.expression(&c.Left), b.expression(&c.Right)}
}

func (b builder) expression(e *expression) *Expression {
	return &Expression{b.Span(e.Extent), e.Sign, b.term(&e.term), syntax.Map(e.Added, b.addition)}
}

func (b builder) addition(t *term) *Addition {
	operator := b.Before(t.Extent)
	return &Addition{operator.Through(b.Span(t.Extent)), operator.Text, b.term(t)}
}

func (b builder) term(t *term) *Term {
	span := b.Across(t.First.Extent, syntax.Last(&t.First, t.Rest))
	return &Term{span, b.factor(&t.First), syntax.Map(t.Rest, b.multiplication)}
}

func (b builder) multiplication(f *factor) *Multiplication {
	operator := b.Before(f.Extent)
	return &Multiplication{operator.Through(b.Span(f.Extent)), operator.Text, b.factor(f)}
}

func (b builder) factor(f *factor) Factor {
	switch span, first := b.Span(f.Extent), b.First(f.Extent); {
	case f.New != nil:
		return &New{span, first.Name(), syntax.Map(f.New.List, b.expression)}
	case f.Inner != nil:
		return &Group{span, b.expression(f.Inner)}
	case first.Kind == integer:
		return &Integer{span, first.Text}
	default:
		return b.call(&f.call)
	}
}

func (b builder) call(c *call) Call {
	if c.Arguments == nil {
		return b.reference(&c.reference)
	}
	span, first, arguments := b.Span(c.Extent), b.First(c.Extent), syntax.Map(c.Arguments.List, b.expression)
	if syntax.Captured(c.Member) {
		return &MethodCall{span, variable(first), b.Name(c.Member), arguments}
	}
	return &ProcedureCall{span, first.Name(), arguments}
}

func (b builder) reference(r *reference) Reference {
	x := variable(b.First(r.Extent))
	if !syntax.Captured(r.Member) {
		return x
	}
	return &Field{x.Through(b.Of(r.Member)), x, b.Name(r.Member)}
}

func variable(name syntax.Token) *Var { return &Var{name.Span, name.Text} }
