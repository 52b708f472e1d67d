package groo

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A builder turns a parse into the surface tree.
type builder struct {
	syntax.Tokens
	diagnostics source.Diagnostics
	operators   syntax.Operators[*operand, Expr]
}

func newBuilder(tokens syntax.Tokens) *builder {
	b := &builder{Tokens: tokens}
	b.operators = syntax.Operators[*operand, Expr]{
		Tokens: tokens, Precedence: precedence, Operand: b.operand, Binary: binary,
	}
	return b
}

func (b *builder) declaration(d *declaration) Decl {
	if d.Labels != nil {
		return &Enum{b.Span(d.Extent), b.Name(d.Enum), syntax.Map(d.Labels, b.label)}
	}
	return &Class{
		Span: b.Span(d.Extent), Name: b.Name(d.Class), Parent: b.OptionalName(d.Parent),
		Members: syntax.Map(d.Members, b.member),
	}
}

func (b *builder) label(l *label) *Label {
	built := &Label{Span: b.Span(l.Extent), Name: b.Name(l.Name)}
	if syntax.Captured(l.Value) {
		built.Value = &Int{b.Of(l.Value).Span, b.Of(l.Value).Text}
	}
	return built
}

func (b *builder) member(m *member) Member {
	span, declared, name := b.Span(m.Extent), b.annotations(m.Types), b.Name(m.Name)
	if m.Body != nil {
		return &Method{span, declared, name, syntax.Map(m.Params, b.param), b.block(m.Body)}
	}
	return &Field{span, declared, name, b.expression(m.Init)}
}

func (b *builder) param(p *param) *Param {
	return &Param{b.Span(p.Extent), b.annotation(p.Type), b.Name(p.Name)}
}

func (b *builder) annotations(a *annotations) Type {
	if len(a.List) == 1 {
		return b.annotation(a.List[0])
	}
	return &TupleType{b.Span(a.Extent), syntax.Map(a.List, b.annotation)}
}

func (b *builder) annotation(a *annotation) Type {
	var first Type
	if a.Inner != nil {
		first = b.annotations(a.Inner)
	} else {
		first = &SimpleType{b.First(a.Extent).Span, b.First(a.Extent).Text}
	}
	if a.To == nil {
		return first
	}
	return &FunctionType{b.Span(a.Extent), first, b.annotation(a.To)}
}

// block keeps an absent block absent.
func (b *builder) block(k *block) []Stmt {
	if k == nil {
		return nil
	}
	return syntax.Map(k.Statements, b.statement)
}

func (b *builder) statement(s *statement) Stmt {
	switch span := b.Span(s.Extent); {
	case s.Variables != nil:
		return &DeclStmt{span, syntax.Map(s.Variables, b.variable)}
	case s.If != nil:
		return &If{span, b.expression(&s.If.Test), b.block(&s.If.Body), b.block(s.Else)}
	case s.While != nil:
		return &While{span, b.expression(&s.While.Test), b.block(&s.While.Body)}
	case s.Effect != nil:
		return &ExprStmt{span, b.expression(s.Effect)}
	default:
		return &Return{span, b.expression(s.Value)}
	}
}

func (b *builder) variable(v *variable) *VarDecl {
	return &VarDecl{b.Span(v.Extent), b.First(v.Extent).Name(), b.expression(v.Init)}
}

// expression keeps an absent expression absent.
func (b *builder) expression(e *expression) Expr {
	if e == nil {
		return nil
	}
	left := b.operators.Fold(&e.First, e.Rest)
	if e.Value == nil {
		return left
	}
	b.requireTarget(left)
	return &Assign{b.Span(e.Extent), left, b.expression(e.Value)}
}

// requireTarget stands in for a production that no bounded lookahead could choose.
func (b *builder) requireTarget(target Expr) {
	switch target.(type) {
	case *Var, *Attribute:
	default:
		b.diagnostics = append(b.diagnostics, source.Errorf(source.SyntaxError, target,
			"only a variable or a field can be assigned to; equality is written =="))
	}
}

func binary(span source.Span, operator syntax.Name, left, right Expr) Expr {
	return &Binary{span, operator, left, right}
}

func (b *builder) operand(o *operand) Expr {
	switch span, first := b.Span(o.Extent), b.First(o.Extent); {
	case o.Function != nil:
		f := o.Function
		return &Function{span, syntax.Map(f.Params, b.param), b.annotation(f.Result), b.block(f.Body)}
	case o.Negated != nil:
		return &Unary{span, first.Name(), b.operand(o.Negated)}
	case o.Denied != nil:
		return &Unary{span, first.Name(), b.operators.Fold(o.Denied[0], o.Denied[1:])}
	case o.Inner != nil:
		span.End = b.After(o.Inner.Extent).End
		return b.suffixed(&Paren{span, b.expression(o.Inner)}, o.Suffixes)
	default:
		return b.suffixed(atom(first), o.Suffixes)
	}
}

func (b *builder) suffixed(e Expr, suffixes []*suffix) Expr {
	for _, s := range suffixes {
		span := e.Where().Through(b.Span(s.Extent))
		if b.Match(s.Start(), ".") {
			e = &Attribute{span, e, b.Second(s.Extent).Name()}
		} else {
			e = &Call{span, e, syntax.Map(s.Args, b.expression)}
		}
	}
	return e
}

func atom(token syntax.Token) Expr {
	switch token.Kind {
	case identifier:
		return &Var{token.Span, token.Text}
	case integer:
		return &Int{token.Span, token.Text}
	case realNumber:
		return &Float{token.Span, token.Text}
	case stringLiteral:
		return &String{token.Span, token.Value}
	default:
		return &Bool{token.Span, token.Text == "True"}
	}
}
