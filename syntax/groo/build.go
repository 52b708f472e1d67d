package groo

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A builder turns a parse into the surface tree.
type builder struct {
	syntax.Tokens
	diagnostics source.Diagnostics
}

func (b *builder) declaration(d *declaration) Decl {
	if d.Labels != nil {
		return &Enum{b.Span(d.Extent), b.Name(d.Enum), syntax.Map(d.Labels, b.label)}
	}
	return &Class{Span: b.Span(d.Extent), Name: b.Name(d.Class), Parent: b.OptionalName(d.Parent), Members: syntax.Map(d.Members, b.member)}
}

func (b *builder) label(l *label) *Label {
	built := &Label{Span: b.Span(l.Extent), Name: b.Name(l.Name)}
	if syntax.Captured(l.Value) {
		built.Value = &Int{b.Of(l.Value).Span, l.Value.Value}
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
		first = &SimpleType{b.Of(a.Name).Span, a.Name.Value}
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
		return &If{span, b.expression(s.If.Test), b.block(s.If.Body), b.block(s.Else)}
	case s.While != nil:
		return &While{span, b.expression(s.While.Test), b.block(s.While.Body)}
	case s.Return:
		return &Return{span, b.expression(s.Value)}
	default:
		return &ExprStmt{span, b.expression(s.Effect)}
	}
}

func (b *builder) variable(v *variable) *VarDecl {
	return &VarDecl{b.Span(v.Extent), b.Name(v.Name), b.expression(v.Init)}
}

// expression keeps an absent expression absent.
func (b *builder) expression(e *expression) Expr {
	if e == nil {
		return nil
	}
	left := syntax.Fold(syntax.Chain(&connective{Operand: e.First}, e.Rest, b.connective), precedence, binary)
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

func (b *builder) comparison(c *comparison) Expr {
	return syntax.Fold(syntax.Chain(&operation{Operand: c.First}, c.Rest, b.operation), precedence, binary)
}

func (b *builder) connective(c *connective) syntax.Operand[Expr] {
	return syntax.Link(b.Tokens, c.Operator, c.Operand.Extent, b.comparison(c.Operand))
}

func (b *builder) operation(o *operation) syntax.Operand[Expr] {
	return syntax.Link(b.Tokens, o.Operator, o.Operand.Extent, b.operand(o.Operand))
}

func binary(span source.Span, operator syntax.Token, left, right Expr) Expr {
	return &Binary{span, operator.Name(), left, right}
}

func (b *builder) operand(o *operand) Expr {
	switch span, first := b.Span(o.Extent), b.Tokens[o.Pos.Offset]; {
	case o.Function != nil:
		f := o.Function
		return &Function{span, syntax.Map(f.Params, b.param), b.annotation(f.Result), b.block(f.Body)}
	case o.Negated != nil:
		return &Unary{span, first.Name(), b.operand(o.Negated)}
	case o.Denied != nil:
		return &Unary{span, first.Name(), b.comparison(o.Denied)}
	case o.Inner != nil:
		return b.suffixed(&Paren{b.Span(o.Inner.Extent), b.expression(o.Inner.Inner)}, o.Suffixes)
	default:
		return b.suffixed(atom(first), o.Suffixes)
	}
}

func (b *builder) suffixed(e Expr, suffixes []*suffix) Expr {
	for _, s := range suffixes {
		if span := e.Where().Through(b.Span(s.Extent)); syntax.Captured(s.Name) {
			e = &Attribute{span, e, b.Name(s.Name)}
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
