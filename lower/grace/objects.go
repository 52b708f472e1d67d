package grace

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	check "github.com/sem-lang/sem/types/grace"
)

var objectRule = spec.Declare("grace/eval/Object", `
	(parent₁, …, parentₘ) = parents(s₁, …, sₙ)    ρ, Sⱼ₋₁ ⊢ parentⱼ ⇓ Pⱼ, Sⱼ
	(o, S′₀) = allocate(template(ρ; P₁, …, Pₘ; s₁, …, sₙ), Sₘ)    (I₁, …, Iₖ) = initialisers(P₁, …, Pₘ)
	S′ₕ₋₁ ⊢ Iₕ initialises o, S′ₕ    S″₀ = S′ₖ    within(ρ, o), S″ᵢ₋₁ ⊢ sᵢ ⇓ vᵢ, S″ᵢ
	---
	ρ, S₀ ⊢ object { s₁; …; sₙ } ⇓ o, S″ₙ

	The object is complete, with all its fields uninitialised, before any statement runs. Its parents' statements
	run before its own. A field that overrides a field shares its location.
	Lowering: new constructor(s₁, …, sₙ)
	See: Grace specification, Object Combination and Initialisation`)

func (l *lowerer) object(e *ast.Object, name string) core.Term {
	o := l.Objects[e]
	return lower.Mark(objectRule, e, &core.New{Template: l.template(o, name, l.initialisation(o))})
}

var freshRule = spec.Declare("grace/eval/Fresh", `
	(parent₁, …, parentₘ) = parents(s₁, …, sₙ)    ρ, Sⱼ₋₁ ⊢ parentⱼ ⇓ Pⱼ, Sⱼ
	---
	ρ, S₀ ⊢ fresh object { s₁; …; sₙ } ⇓ template(ρ; P₁, …, Pₘ; s₁, …, sₙ), Sₘ

	A constructor is fresh if it is a parent, or ends a fresh method such as a class. It is left unfinished.
	An heir takes the template as a parent; any other requester goes on to make the object.
	Lowering: constructor(s₁, …, sₙ)
	See: Grace specification, Fresh Objects`)

// fresh lowers an expression to a template.
// If last is not nil, it makes a term to end the initialisation of the object.
func (l *lowerer) fresh(expr ast.Expr, name string, last func(self core.Term) core.Term) core.Term {
	if e, ok := expr.(*ast.Object); ok {
		o := l.Objects[e]
		statements := l.initialisation(o)
		if last != nil {
			statements = append(statements, last(reference(o)))
		}
		return lower.Mark(freshRule, e, l.template(o, name, initialising(e, statements)))
	}
	template := l.request(expr.(*ast.Request), true)
	if last == nil {
		return template
	}
	const newborn = "%newborn"
	body := initialising(expr, core.Seq{last(core.Var(newborn))})
	initialiser := &core.Lambda{Parameters: []string{newborn}, Body: simplest(body)}
	return &core.Template{Name: name, Parents: []core.Reuse{{Template: template}}, Initialiser: initialiser}
}

var initialiseRule = spec.Declare("grace/eval/Initialise", `
	I = initialiser({ s₁; …; sₙ } → T, ρ)    ρ′ = within(ρ, o)    ρ′, Sᵢ₋₁ ⊢ sᵢ ⇓ vᵢ, Sᵢ    ρ, Sₙ ⊢ o : T, S′
	---
	S₀ ⊢ I initialises o, S′

	A template's statements run where they were written, but with the whole new object as self. T is the result
	type of the method that gave the template, which can be checked only now.
	Lowering: statements(s₁, …, sₙ, T)
	See: Grace specification, Object Combination and Initialisation`)

// initialising makes one step of the statements that a template leaves until its object is made.
func initialising(e ast.Expr, statements core.Seq) core.Seq {
	if len(statements) == 0 {
		return nil
	}
	return core.Seq{lower.MarkStatement(initialiseRule, framed{"initialise ", e, ""}, simplest(statements))}
}

func (l *lowerer) template(o *check.Object, name string, statements core.Seq) *core.Template {
	template := l.members(o, name)
	if len(o.Parents) == 0 || o.Parents[0].Use {
		template.Parents = []core.Reuse{{Template: defaultsGlobal(o.Module)}}
	}
	for _, parent := range o.Parents {
		template.Parents = append(template.Parents, l.reuse(o, parent))
	}
	if len(statements) > 0 {
		self := []string{receiverName(o)}
		template.Initialiser = &core.Lambda{Name: name, Parameters: self, Body: simplest(statements)}
	}
	return template
}

var reuseRule = spec.Declare("grace/eval/Reuse", `
	ρ, S ⊢ e ⇓ P, S′
	---
	ρ, S ⊢ reuse e modifier₁ … modifierₙ ⇓ modified(P; modifier₁, …, modifierₙ), S′

	The clause is inherit or use. A required method, and a default method of graceObject, gives way to any other
	method of its name.
	The heir's template holds the aliases and the exclusions.
	Lowering: ⟦e⟧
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
	for _, name := range l.OutrankedDefaults(heir, parent) {
		r.Excludes = append(r.Excludes, name)
		excludeInstantiated(name)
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
		if d.Name == "apply" && d.Public {
			t.Methods = append(t.Methods, predicateAsCondition())
		}
	}
	t.Methods = l.withSynonyms(t.Methods)
	return t
}

func (l *lowerer) addAccessor(t *core.Template, o *check.Object, d *check.Declaration) {
	v := d.Node.(*ast.Variable)
	field := v.Name.Text
	m := core.Method{Name: d.Name, Confidential: !d.Public}
	switch {
	case d.Required:
		parameters, _ := placeholders(1 + arity(d.Name))
		m.Body = &core.Lambda{Parameters: parameters, Body: unsupplied(core.Var(parameters[0]), d)}
		m.Priority = core.Required
	case d.Name == field:
		m.Body, t.Fields = core.Reader(field), append(t.Fields, core.FieldDeclaration{Name: field})
	case l.acceptsAll(v.Type):
		m.Body = core.Writer(field)
	default:
		m.Body = l.checkingWriter(o, v)
	}
	t.Methods = append(t.Methods, m)
}

var writerRule = spec.Declare("grace/eval/Field-Writer", `
	lookup(S, o, f) = (writer x : T, ρ)    within(ρ, o), S ⊢ v : T, S′
	---
	S ⊢ o.f(v) ⇓ done, S′[field(o, x) ↦ v]

	The writer of a var checks the new value against the var's type.
	Lowering: {self→x := checked(%value, T); unit}
	See: Grace specification, Variables`)

func (l *lowerer) checkingWriter(o *check.Object, v *ast.Variable) *core.Lambda {
	field, self, value := v.Name.Text, receiverName(o), core.Var("%value")
	store := &core.SetField{Object: core.Var(self), Name: field, Value: l.checked(value, v.Type, field)}
	body := lower.Mark(writerRule, framed{"body of ", v.Name, ":=(_)"}, thenDone(store))
	return &core.Lambda{Name: ast.Writer(field), Parameters: []string{self, string(value)}, Body: body}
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
				terms = append(terms, l.nickname(s))
			}
		case ast.Expr:
			terms = append(terms, discarded(l.expr(s)))
		}
	}
	return terms
}

var nicknameRule = spec.Declare("grace/eval/Nickname", `
	o = imported(S, path)    ρ, S ⊢ o : T, S′
	---
	ρ, S ⊢ import path as x : T ⇓ done, S′

	The module has already run. When the import is reached, its object is checked against the type.
	Lowering: checked(%M, T)
	See: Grace specification, Importing Modules`)

func (l *lowerer) nickname(s *ast.Import) core.Term {
	return lower.MarkStatement(nicknameRule, s, l.checked(moduleGlobal(l.Declared[s].Module), s.Type, s.Name.Text))
}

var fieldRule = spec.Declare("grace/eval/Field", `
	¬temporary(ρ, x)    ρ, S ⊢ e ⇓ v, S₁    ρ, S₁ ⊢ v : T, S₂
	---
	ρ, S ⊢ kind x : T = e ⇓ done, S₂[field(enclosing(ρ, 0), x) ↦ v]

	An initialiser writes the field itself, even if a method has overridden its accessors.
	A field named _ is not stored.
	Lowering: self→x := checked(⟦e⟧, T), or checked(⟦e⟧, T)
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
