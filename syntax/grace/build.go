package grace

import (
	"cmp"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A builder turns a parse into the surface tree, and rejects the phrases that the grammar is too loose to.
type builder struct {
	syntax.Tokens
	errors source.Diagnostics

	operators     syntax.Operators[*factor, Expr]
	typeOperators syntax.Operators[*typeTerm, Expr]
	// typeArguments has those of the binary operators, by the operators' offsets.
	typeArguments map[int][]Expr
}

func newBuilder(tokens syntax.Tokens) *builder {
	b := &builder{Tokens: tokens, typeArguments: map[int][]Expr{}}
	b.operators = syntax.Operators[*factor, Expr]{
		Tokens: tokens, Precedence: precedence, Operand: b.factor, Binary: b.binary,
	}
	b.typeOperators = syntax.Operators[*typeTerm, Expr]{
		Tokens: tokens, Precedence: precedence, Operand: b.typeTerm, Binary: b.binary,
	}
	return b
}

func (b *builder) reject(at source.Located, format string, args ...any) {
	b.errors = append(b.errors, source.Errorf(source.SyntaxError, at, format, args...))
}

func (b *builder) statements(s *statements) []Statement {
	if s == nil {
		return nil
	}
	return syntax.Map(s.List, b.statement)
}

func (b *builder) statement(s *statement) Statement {
	switch span, first := b.Span(s.Extent), b.First(s.Extent); {
	case s.Assigned != nil:
		return b.assignment(span, s.Expression, s.Assigned)
	case s.Expression != nil:
		return b.expression(s.Expression)
	case s.Method != nil:
		return b.method(span, first.Text == "once", s.Method)
	case s.Constant != nil:
		return b.constant(span, s.Constant, s.Value)
	case s.Variable != nil:
		return b.variable(span, s.Variable, s.Initial)
	case first.Text == "return":
		return &Return{span, b.expression(s.Result)}
	case s.Type != nil:
		return b.typeDeclaration(span, s.Type)
	case s.Reuse != nil:
		return b.reuse(span, first.Text == "use", s.Reuse)
	case s.Nickname != nil:
		nickname := b.variable(span, s.Nickname, nil)
		return &Import{span, text(b.Second(s.Extent)), nickname.Name, nickname.Type, nickname.Annotations}
	default:
		return &Dialect{span, text(b.Second(s.Extent))}
	}
}

func (b *builder) typeDeclaration(span source.Span, t *typeDeclaration) *TypeDeclaration {
	name := b.Name(t.Name)
	return &TypeDeclaration{span, name, b.generics(t.Generics), b.annotations(t.Annotations), b.typeExpression(t.Value)}
}

func (b *builder) assignment(span source.Span, target, value *expression) Statement {
	left := b.expression(target)
	if named, ok := left.(*Named); ok && named.TypeArguments == nil && named.Parts[0].Arguments == nil {
		return &Assign{span, named.Receiver, named.Parts[0].Word, b.expression(value)}
	}
	text, advice := left.Where().Source(), ""
	if _, isRequest := left.(*Named); isRequest && (strings.HasSuffix(text, "]") || strings.Contains(text, ".at")) {
		advice = "; " + elementAssignment
	}
	b.reject(left, "cannot assign to '%s': only a name, or a dot and a name, can stand before :=%s",
		source.Abbreviate(text, 30), advice)
	return left
}

func (b *builder) variable(span source.Span, d *declared, value *expression) *Variable {
	name := b.First(d.Extent).Name()
	return &Variable{span, false, name, b.typeExpression(d.Type), b.annotations(d.Annotations), b.expression(value)}
}

func (b *builder) constant(span source.Span, d *declared, value *expression) *Variable {
	constant := b.variable(span, d, value)
	constant.Constant = true
	if value == nil && d.Annotations == nil {
		b.reject(span, "the constant %[1]s needs a value, as in def %[1]s = …; use var to give it one later",
			constant.Name)
	}
	return constant
}

func (b *builder) method(span source.Span, once bool, m *method) Statement {
	signature, annotations, body := b.signature(&m.Signature), b.annotations(m.Annotations), b.statements(m.Body)
	marker := m.Body == nil
	if marker && annotations == nil {
		b.reject(span, "%s needs a body in braces, which starts on this line, or an annotation such as 'is required'",
			signature.Name)
	}
	keyword := b.Before(m.Signature.Extent).Text
	if keyword == "method" {
		return &Method{span, once, signature, annotations, marker, body}
	}
	return &Class{span, once, keyword == "trait", signature, annotations, marker, body}
}

func (b *builder) signature(s *signature) *Signature {
	name, parameters := b.firstWord(s), syntax.Map(s.First, b.parameter)
	canonical := []string{Canonical(name.Text, len(s.First))}
	for _, part := range s.Rest {
		canonical = append(canonical, Canonical(b.First(part.Extent).Text, len(part.Parameters)))
		parameters = append(parameters, syntax.Map(part.Parameters, b.parameter)...)
	}
	name.Text = strings.Join(canonical, "")
	return &Signature{b.Span(s.Extent), name, b.typeParameters(s), parameters, b.typeExpression(s.Result)}
}

// typeParameters takes those between ⟦ and ⟧, or else those after forall.
func (b *builder) typeParameters(s *signature) Generics {
	first := cmp.Or(s.Generics, s.Forall, s.Late)
	if last := cmp.Or(s.Late, s.Forall, s.Generics); last != first {
		b.reject(b.Span(s.Extent), "a method lists its type parameters once, between ⟦ and ⟧ or after forall")
	}
	return b.generics(first)
}

// firstWord also checks the number of parameters, where the form of the name fixes it.
func (b *builder) firstWord(s *signature) syntax.Name {
	name, arity, wanted := b.First(s.Extent).Name(), 1, "exactly one parameter"
	switch {
	case b.Match(s.Start(), "Id", ":="):
		name.Text += ":="
	case b.Match(s.Start(), "Id"):
		return name
	case b.Match(s.Start(), "prefix"):
		name, arity, wanted = b.Second(s.Extent).Name(), 0, "no parameters"
		name.Text = "prefix" + name.Text
	}
	if len(s.First) != arity || s.Rest != nil {
		b.reject(b.Span(s.Extent), "the method %s must have %s", name, wanted)
	}
	return name
}

func (b *builder) parameter(p *parameter) *Parameter {
	return &Parameter{b.Span(p.Extent), b.First(p.Extent).Name(), b.typeExpression(p.Type)}
}

func (b *builder) generics(g *generics) Generics {
	if g == nil {
		return Generics{}
	}
	return Generics{
		syntax.Map(g.Parameters, func(p *typeParameter) syntax.Name { return b.Name(p.Name) }),
		syntax.Map(g.Where, b.condition),
	}
}

func (b *builder) condition(c *condition) *Condition {
	return &Condition{b.Span(c.Extent), b.First(c.Extent).Name(), b.Second(c.Extent).Text, b.typeExpression(c.Bound)}
}

func (b *builder) annotations(list []*annotation) Annotations { return syntax.Map(list, b.annotation) }

func (b *builder) annotation(a *annotation) *Annotation {
	first := &Part{Word: syntax.Name{Text: b.First(a.Extent).Text}, Arguments: b.arguments(a.First)}
	name, arguments := Join(append([]*Part{first}, syntax.Map(a.Rest, b.laterPart)...))
	return &Annotation{b.Span(a.Extent), name.Text, arguments}
}

func (b *builder) reuse(span source.Span, use bool, r *reuse) *Reuse {
	reuse := &Reuse{Span: span, Use: use, Parent: b.expression(r.Parent)}
	for _, m := range r.Modifiers {
		if m.Excluded != nil {
			reuse.Excludes = append(reuse.Excludes, b.signature(m.Excluded))
		} else {
			alias := &Alias{b.Span(m.Extent), b.signature(m.New), b.annotations(m.Annotations), b.signature(m.Old)}
			reuse.Aliases = append(reuse.Aliases, alias)
		}
	}
	return reuse
}
