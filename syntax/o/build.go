package o

import "github.com/sem-lang/sem/syntax"

// A builder turns a parse into the surface tree.
type builder struct{ syntax.Tokens }

func (b builder) program(p *program) *Program {
	return &Program{b.Span(p.Extent), syntax.Map(p.Classes, b.class), syntax.Map(p.Procedures, b.procedure), b.command(p.Main)}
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
		Body:          b.command(p.Body),
	}
}

// declaration keeps an absent declaration absent.
func (b builder) declaration(d *declaration) *Declaration {
	if d == nil {
		return nil
	}
	return &Declaration{b.Span(d.Extent), b.OptionalName(d.Class), b.Name(d.Name)}
}

func (b builder) command(c *command) Command {
	span := b.Span(c.Extent)
	switch {
	case c.Target != nil:
		return &Assign{span, b.reference(c.Target), b.expression(c.Value)}
	case c.Declaration != nil:
		return b.declaration(c.Declaration)
	case c.Call != nil:
		return &CallCommand{span, b.call(c.Call)}
	case syntax.Captured(c.Read):
		return &Read{span, b.variable(c.Read)}
	case c.Block != nil:
		return &Block{span, syntax.Map(c.Block, b.command)}
	case c.If != nil:
		return &If{span, b.condition(c.If), b.command(c.Then)}
	case c.While != nil:
		return &While{span, b.condition(c.While), b.command(c.Do)}
	case c.Integer != nil:
		return &PrintInteger{span, b.expression(c.Integer)}
	case syntax.Captured(c.String):
		return &PrintString{span, b.Of(c.String).Value, false}
	case syntax.Captured(c.Line):
		return &PrintString{span, b.Of(c.Line).Value, true}
	}
	return &Error{span}
}

func (b builder) condition(c *condition) Condition {
	if c.Not != nil {
		return &Not{b.Span(c.Extent), b.condition(c.Not)}
	}
	return &Comparison{b.Span(c.Extent), c.Relation, b.expression(c.Left), b.expression(c.Right)}
}

func (b builder) expression(e *expression) *Expression {
	return &Expression{b.Span(e.Extent), e.Sign, b.term(e.First), syntax.Map(e.Rest, b.addition)}
}

func (b builder) addition(a *addition) *Addition {
	return &Addition{b.Span(a.Extent), a.Operator, b.term(a.Term)}
}

func (b builder) term(t *term) *Term {
	return &Term{b.Span(t.Extent), b.factor(t.First), syntax.Map(t.Rest, b.multiplication)}
}

func (b builder) multiplication(m *multiplication) *Multiplication {
	return &Multiplication{b.Span(m.Extent), m.Operator, b.factor(m.Factor)}
}

func (b builder) factor(f *factor) Factor {
	span := b.Span(f.Extent)
	switch {
	case f.Call != nil:
		return b.call(f.Call)
	case f.Arguments != nil:
		return &New{span, b.Name(f.Class), syntax.Map(f.Arguments.List, b.expression)}
	case f.Inner != nil:
		return &Group{span, b.expression(f.Inner)}
	}
	return &Integer{span, f.Integer}
}

func (b builder) call(c *call) Call {
	if c.Arguments == nil {
		return b.reference(c.Reference)
	}
	span, arguments := b.Span(c.Extent), syntax.Map(c.Arguments.List, b.expression)
	if syntax.Captured(c.Reference.Member) {
		return &MethodCall{span, b.variable(c.Reference.Name), b.Name(c.Reference.Member), arguments}
	}
	return &ProcedureCall{span, b.Name(c.Reference.Name), arguments}
}

func (b builder) reference(r *reference) Reference {
	x := b.variable(r.Name)
	if !syntax.Captured(r.Member) {
		return x
	}
	return &Field{x.Through(b.Of(r.Member)), x, b.Name(r.Member)}
}

func (b builder) variable(c syntax.Capture) *Var { return &Var{b.Of(c).Span, c.Value} }
