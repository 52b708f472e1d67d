package grace

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

var objectRule = spec.Declare("grace/eval/Object", `
	ρ ⊢ parentⱼ ⇓ Pⱼ    o is new, with the attributes of the inherited parent, then of the traits, then its own
	each Pⱼ's statements run in its own environment, with self ↦ o    ρ[self ↦ o] ⊢ sᵢ ⇓ vᵢ
	---
	ρ ⊢ object { parent₁ … parentₖ s₁ … sₙ } ⇓ o

	The object is complete, with all its fields uninitialised, before any statement runs. A field that overrides a field shares its location.
	Lowering: new template {reuse ⟦parentⱼ⟧; field x; a reader and a writer for each; the methods; init(self) = {⟦s₁⟧; …; ⟦sₙ⟧}}
	See: Grace specification, Object Combination and Initialisation`)

func (l *lowerer) object(e *ast.Object, name string) core.Term {
	return lower.Mark(objectRule, e, &core.New{Template: l.template(l.Objects[e], name, nil)})
}

var freshRule = spec.Declare("grace/eval/Fresh", `
	ρ ⊢ parentⱼ ⇓ Pⱼ
	---
	ρ ⊢ object { parent₁ … parentₖ s₁ … sₙ } ⇓ template(P₁ … Pₖ, s₁ … sₙ, ρ)

	A constructor that ends a class or a method is left unfinished. An heir takes it as a parent; any other requester
	goes on to make the object, as in the rule Object.
	Lowering: the template of the rule Object, as the result of a fresh method
	See: Grace specification, Fresh Objects`)

// fresh lowers an expression to a template. If last is not nil, it makes a term to end the initialisation of the object.
func (l *lowerer) fresh(expr ast.Expr, name string, last func(self core.Term) core.Term) core.Term {
	if e, ok := expr.(*ast.Object); ok {
		return lower.Mark(freshRule, e, l.template(l.Objects[e], name, last))
	}
	template := l.request(expr.(*ast.Request), true)
	if last == nil {
		return template
	}
	const newborn = "%newborn"
	initialiser := &core.Lambda{Parameters: []string{newborn}, Body: last(core.Var(newborn))}
	return &core.Template{Name: name, Parents: []core.Reuse{{Template: template}}, Initialiser: initialiser}
}

func (l *lowerer) template(o *check.Object, name string, last func(self core.Term) core.Term) *core.Template {
	template := l.members(o, name)
	if len(o.Parents) == 0 || o.Parents[0].Use {
		template.Parents = []core.Reuse{{Template: graceObject}}
	}
	for _, parent := range o.Parents {
		template.Parents = append(template.Parents, l.reuse(o, parent))
	}
	statements := l.initialisation(o)
	if last != nil {
		statements = append(statements, last(reference(o)))
	}
	if len(statements) > 0 {
		template.Initialiser = &core.Lambda{Name: name, Parameters: []string{receiverName(o)}, Body: statements}
	}
	return template
}

var reuseRule = spec.Declare("grace/eval/Reuse", `
	ρ ⊢ e ⇓ P, by the rule Fresh
	---
	ρ ⊢ inherit e, or use e, alias nᵢ = mᵢ exclude xⱼ ⇓ P with each mᵢ also as the confidential nᵢ, and without the xⱼ

	A required method, and a default method of graceObject, gives way to any other method of its name.
	Lowering: reuse ⟦e⟧ as a template, alias nᵢ = mᵢ, exclude xⱼ
	See: Grace specification, Reuse`)

func (l *lowerer) reuse(heir *check.Object, parent *check.Parent) core.Reuse {
	r := core.Reuse{Template: lower.Mark(reuseRule, parent.Reuse, l.fresh(parent.Parent, "object", nil))}
	for _, alias := range parent.Aliases {
		name, old := alias.New.Name.Text, alias.Old.Name.Text
		r.Aliases = append(r.Aliases, core.Alias{New: name, Old: old})
		if count := l.TypeParameters(parent, old); count > 0 {
			r.Aliases = append(r.Aliases, core.Alias{New: instantiated(name, count), Old: instantiated(old, count)})
		}
	}
	excludeInstantiated := func(name string) {
		if count := l.TypeParameters(parent, name); count > 0 {
			r.Excludes = append(r.Excludes, instantiated(name, count))
		}
	}
	for _, excluded := range parent.Excludes {
		r.Excludes = append(r.Excludes, excluded.Name.Text)
		excludeInstantiated(excluded.Name.Text)
	}
	for _, d := range heir.Declarations() {
		if !d.Required {
			excludeInstantiated(d.Name)
		}
	}
	return r
}

// members returns a template with an object's own fields and methods.
func (l *lowerer) members(o *check.Object, name string) *core.Template {
	t := &core.Template{Name: name, Methods: make([]core.Method, 0, len(o.Declarations()))}
	for _, d := range o.Declarations() {
		switch d.Kind {
		case check.Method, check.Type:
			l.addMethod(t, o, d)
		case check.Constant, check.Variable:
			l.addAccessor(t, o, d)
		case check.Nickname:
			body := &core.Lambda{Parameters: []string{receiverName(o)}, Body: moduleGlobal(d.Module)}
			t.Methods = append(t.Methods, core.Method{Name: d.Name, Body: body, Confidential: !d.Public})
		default:
		}
	}
	t.Methods = l.withSynonyms(t.Methods)
	return t
}

func (l *lowerer) addAccessor(t *core.Template, o *check.Object, d *check.Declaration) {
	v := d.Node.(*ast.Variable)
	field, self, value := v.Name.Text, receiverName(o), core.Var("%value")
	m := core.Method{Name: d.Name, Confidential: !d.Public}
	switch {
	case d.Required:
		parameters, _ := placeholders(1 + arity(d.Name))
		m.Body, m.Priority = &core.Lambda{Parameters: parameters, Body: unsupplied(core.Var(parameters[0]), d)}, core.Required
	case d.Name == field:
		m.Body, t.Fields = core.Reader(field), append(t.Fields, core.FieldDeclaration{Name: field})
	case l.acceptsAll(v.Type):
		m.Body = core.Writer(field)
	default:
		store := &core.SetField{Object: core.Var(self), Name: field, Value: l.checked(value, v.Type, field)}
		m.Body = &core.Lambda{Name: d.Name, Parameters: []string{self, string(value)}, Body: thenDone(store)}
	}
	t.Methods = append(t.Methods, m)
}

// initialisation lowers the statements of an object that do something.
func (l *lowerer) initialisation(o *check.Object) (terms core.Seq) {
	for _, statement := range o.Body {
		switch s := statement.(type) {
		case *ast.Variable:
			if s.Value != nil {
				terms = append(terms, l.field(o, s))
			}
		case *ast.Import:
			if s.Type != nil {
				terms = append(terms, l.checked(moduleGlobal(l.Declared[s].Module), s.Type, s.Name.Text))
			}
		case ast.Expr:
			terms = append(terms, discarded(l.expr(s)))
		}
	}
	return terms
}

var fieldRule = spec.Declare("grace/eval/Field", `
	ρ ⊢ e ⇓ v    ρ ⊢ v : T    the field x of ρ(self) becomes v
	---
	ρ ⊢ def x : T = e, or var x : T := e, in an object ⇓ done

	An initialiser writes the field itself, even if a method has overridden its accessors.
	Lowering: self→x := ⟦e⟧
	See: Grace specification, Fields`)

func (l *lowerer) field(o *check.Object, v *ast.Variable) core.Term {
	term := l.initialValue(v)
	if v.Name.Text != ast.Wildcard {
		term = &core.SetField{Object: core.Var(receiverName(o)), Name: v.Name.Text, Value: term}
	}
	return lower.MarkStatement(fieldRule, v, term)
}

// initialValue names an object after the def that it initialises.
func (l *lowerer) initialValue(v *ast.Variable) core.Term {
	if e, ok := v.Value.(*ast.Object); ok && v.Constant {
		return l.checked(l.object(e, v.Name.Text), v.Type, v.Name.Text)
	}
	return l.checked(l.expr(v.Value), v.Type, v.Name.Text)
}
