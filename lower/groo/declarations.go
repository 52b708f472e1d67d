package groo

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/types"
)

var emptyDeclRule = spec.Declare("groo/eval/EmptyDecl", `
	---
	⟨ε, env, sto⟩ →decl ⟨env, sto⟩

	The list of declarations ends.
	Lowering: unit
	See: groo report, table 5.3`)

func (l *lowerer) decls(decls []ast.Decl) core.Seq {
	var terms core.Seq
	for _, decl := range decls {
		switch d := decl.(type) {
		case *ast.Class:
			terms = append(terms, classDecl(d))
		case *ast.Enum:
			terms = append(terms, l.enumDecl(d))
		}
	}
	return append(terms, end(emptyDeclRule, decls[len(decls)-1]))
}

var classDeclRule = spec.Declare("groo/eval/ClassDecl", `
	l = newloc(sto)    ⟨decls, env[id ↦ l], sto[l ↦ unset]⟩ →decl ⟨env′, sto′⟩    v = (id, parent, members, env′)
	---
	⟨class id [extends parent]: members; decls, env, sto⟩ →decl ⟨env′, sto′[l ↦ v]⟩

	A class's name holds its constructor, whose environment has every class and enum.
	Lowering: id := λ(). new %id
	See: groo report, table 5.3`)

func classDecl(class *ast.Class) core.Term {
	name := class.Name.Text
	body := refine(constructExprRule, class, &core.New{Template: lower.Class(name)})
	constructor := &core.Lambda{Name: "constructor " + name, Body: body}
	return item(classDeclRule, class, &core.Assign{Name: name, Value: constructor})
}

var enumDeclRule = spec.Declare("groo/eval/EnumDecl", `
	0 ⊢ ⟨labels, {}, sto⟩ →l ⟨env₁, sto₁⟩    l = newloc(sto₁)
	⟨decls, env[id ↦ l], sto₁[l ↦ (id, env₁)]⟩ →decl ⟨env′, sto′⟩
	---
	⟨enum id: labels; decls, env, sto⟩ →decl ⟨env′, sto′⟩

	An enum's name holds an object whose members are the labels.
	The lowering's template has a field for each label.
	Lowering: id := new template id {…; initialiser λ(%self′). ⟦labels⟧}
	See: groo report, table 5.3`)

var emptyLabelRule = spec.Declare("groo/eval/EmptyLabel", `
	---
	k ⊢ ⟨ε, env, sto⟩ →l ⟨env, sto⟩

	The list of labels ends.
	Lowering: unit
	See: groo report, table 5.12`)

func (l *lowerer) enumDecl(enum *ast.Enum) core.Term {
	template := &core.Template{Name: enum.Name.Text}
	var labels core.Seq
	for _, label := range enum.Labels {
		template.Fields = append(template.Fields, core.FieldDeclaration{Name: label.Name.Text})
		labels = append(labels, l.label(label))
	}
	template.Initialiser = initialiser(enum, append(labels, end(emptyLabelRule, enum)))
	return item(enumDeclRule, enum, &core.Assign{Name: enum.Name.Text, Value: &core.New{Template: template}})
}

func initialiser(decl ast.Decl, body core.Seq) *core.Lambda {
	return &core.Lambda{Name: decl.Declares().Text + "()", Parameters: []string{string(self)}, Body: body}
}

var unassignedLabelRule = spec.Declare("groo/eval/UnassignedLabel", `
	l = newloc(sto)    k + 1 ⊢ ⟨labels, env[id ↦ l], sto[l ↦ k]⟩ →l ⟨env′, sto′⟩
	---
	k ⊢ ⟨id; labels, env, sto⟩ →l ⟨env′, sto′⟩

	A label with no numeral takes k, the next free value.
	Typing has worked out k, so the lowering has it as a constant.
	Lowering: %self′→id := _
	See: groo report, table 5.12`)

var labelRule = spec.Declare("groo/eval/Label", `
	k′ = N⟦n⟧    l = newloc(sto)    k′ + 1 ⊢ ⟨labels, env[id ↦ l], sto[l ↦ k′]⟩ →l ⟨env′, sto′⟩
	---
	k ⊢ ⟨id = n; labels, env, sto⟩ →l ⟨env′, sto′⟩

	A label takes its numeral, and the count goes on from there. Typing has made sure that k′ ≥ k.
	Lowering: %self′→id := N⟦n⟧
	See: groo report, table 5.12`)

func (l *lowerer) label(label *ast.Label) core.Term {
	rule := labelRule
	if label.Value == nil {
		rule = unassignedLabelRule
	}
	value := lower.Integer(l.Declared[label].Value)
	return item(rule, label, &core.SetField{Object: self, Name: label.Name.Text, Value: value})
}

var emptyMemberRule = spec.Declare("groo/eval/EmptyMember", `
	---
	env ⊢ ⟨ε, sto⟩ →m sto

	The list of members ends.
	Lowering: unit
	See: groo report, table 5.4`)

// members fills in a class's template. An object has its methods as soon as it is made, so their steps are axioms.
func (l *lowerer) members(class *types.Class) *core.Template {
	l.class = class
	declaration := l.Declaration(class)
	template := l.templates[class]
	var fields core.Seq
	for _, member := range declaration.Members {
		switch m := member.(type) {
		case *ast.Method:
			template.Axioms = append(template.Axioms, l.methodMember(m))
		case *ast.Field:
			fields = append(fields, l.fieldMember(m))
		}
	}
	template.Axioms = append(template.Axioms, end(emptyMemberRule, declaration))
	template.Initialiser = initialiser(declaration, append(fields, end(emptyMemberRule, declaration)))
	return template
}

var methodMemberRule = spec.Declare("groo/eval/MethodMember", `
	env ⊢ ⟨members, sto[env(id) ↦ (S, param, env)]⟩ →m sto′
	---
	env ⊢ ⟨type id(param): S; members, sto⟩ →m sto′

	A method is a function that closes over its object. An override replaces the inherited one at its location.
	The lowering is the method id of the class's template.
	Lowering: λ(%self′, …). body(param, S)
	See: groo report, table 5.4`)

func (l *lowerer) methodMember(m *ast.Method) *core.Mark {
	body := l.function(l.class.Name+"."+m.Name.Text, m.Name, m.Params, m.Body)
	body.Parameters = append([]string{string(self)}, body.Parameters...)
	l.addMethod(l.class, core.Method{Name: m.Name.Text, Body: body})
	return item(methodMemberRule, m, body)
}

var fieldMemberRule = spec.Declare("groo/eval/FieldMember", `
	env ⊢ ⟨members, sto⟩ →m sto′
	---
	env ⊢ ⟨type id; members, sto⟩ →m sto′

	A field with no initialiser has a location, but no value until something assigns to it.
	The class's template has the field.
	Lowering: unit
	See: groo report, table 5.4`)

var fieldMemberExtRule = spec.Declare("groo/eval/FieldMemberExt", `
	env ⊢ ⟨e, sto⟩ →e ⟨v, sto₁⟩    env ⊢ ⟨members, sto₁[env(id) ↦ v]⟩ →m sto′
	---
	env ⊢ ⟨type id = e; members, sto⟩ →m sto′

	Initialisers run in the order in which they are written, with every member in scope.
	Lowering: %self′→id := ⟦e⟧
	See: groo report, table 5.4`)

func (l *lowerer) fieldMember(f *ast.Field) core.Term {
	l.addField(l.class, core.FieldDeclaration{Name: f.Name.Text})
	if f.Init == nil {
		return item(fieldMemberRule, f, core.Unit{})
	}
	return item(fieldMemberExtRule, f, &core.SetField{Object: self, Name: f.Name.Text, Value: l.expr(f.Init)})
}

func (l *lowerer) addMethod(class *types.Class, method core.Method) {
	l.templates[class].Methods = append(l.templates[class].Methods, method)
}

func (l *lowerer) addField(class *types.Class, field core.FieldDeclaration) {
	l.templates[class].Fields = append(l.templates[class].Fields, field)
}
