// Package groo lowers a checked groo program to the core.
//
// A class is a template, and a method takes its object as a hidden first parameter.
// The source rules are those of the report's chapter 5, whose judgement for
// expressions is env ⊢ ⟨e, sto⟩ →e ⟨v, sto′⟩. Its lists end in ε, and a mark on
// unit stands for each such axiom; that costs nothing in a run that is not traced.
// In a lowering, ⟦e⟧ is the term for the phrase e.
package groo

import (
	"maps"
	"slices"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/groo"
)

// self is the object whose code is running. The prime keeps it apart from the template of a class named self.
const self = core.Var("%self′")

var words = &core.Vocabulary{
	Unit: "void", True: "True", False: "False",
	Lookup: "sto({receiver}.{name}) = the method {owner}.{name}",
	Faults: map[core.Condition]string{
		core.Unset:          "{name} is read before it has a value",
		core.DivisionByZero: "division by zero",
		core.NegativeShift:  "the count of a shift cannot be negative",
	},
}

type lowerer struct {
	*check.Checked
	templates map[*types.Class]*core.Template
	bound     map[*check.Variable]bool // the methods that are used as values
	library   map[string]*core.Lambda  // the library's functions that are used as values, by their hidden globals
	memos     int                      // how many variables and fields have been made to remember functions

	class  *types.Class
	env    environment
	breaks bool // the function being lowered needs a label to return to
}

// Lower returns the core program that means the same.
func Lower(checked *check.Checked) *core.Program {
	l := &lowerer{
		Checked: checked, templates: map[*types.Class]*core.Template{},
		bound: map[*check.Variable]bool{}, library: map[string]*core.Lambda{},
	}
	for _, class := range checked.Classes.Ordered {
		l.templates[class] = &core.Template{}
	}
	globals, definitions := lower.Classes(checked.Classes, l.members)
	for _, decl := range checked.Program.Decls {
		globals = append(globals, decl.Declares().Text)
	}
	for _, name := range slices.Sorted(maps.Keys(l.library)) {
		globals = append(globals, name)
		definitions = append(definitions, &core.Assign{Name: name, Value: l.library[name]})
	}
	return &core.Program{Globals: globals, Body: l.program(definitions), Words: words}
}

var programRule = spec.Declare("groo/eval/groo", `
	(env₀, sto₀) = library(sto)    ⟨decls, env₀, sto₀⟩ →decl ⟨env₁, sto₁⟩
	env₁ ⊢ ⟨MainClass().main(), sto₁⟩ →e ⟨v, sto′⟩
	---
	⟨decls, sto⟩ →groo ⟨v, sto′⟩

	A program adds its classes and enums to the library, makes a MainClass and calls its main, which gives the result.
	The lowering first makes each class's template, and each function of the library that is used as a value.
	Lowering: {y₁ := _; …; yₙ := _; ⟦decls⟧; ⟦MainClass().main()⟧}
	See: groo report, table 5.2`)

func (l *lowerer) program(definitions core.Seq) core.Term {
	class := l.Classes.Class(check.MainClass)
	at := l.Declaration(class).Name
	body := slices.Concat(definitions, core.Seq{l.decls(l.Program.Decls), l.callOfMain(class, at)})
	return lower.Mark(programRule, source.Implied("program", at), body)
}

// callOfMain lowers MainClass().main(), which has no tree, as if it stood at the given place.
func (l *lowerer) callOfMain(class *types.Class, at source.Located) core.Term {
	name, made := source.Implied("MainClass", at), source.Implied("MainClass()", at)
	callee, call := source.Implied("MainClass().main", at), source.Implied("MainClass().main()", at)

	constructor := lower.MarkStatement(varAccessRule, name, lower.Class(class.Name))
	constructor.Denotes = core.Location{Variable: class.Name}
	template := lower.MarkStatement(varExprRule, name, constructor)
	object := lower.Mark(constructExprRule, made, &core.New{Template: template})
	member := lower.MarkStatement(varAttAccessRule, callee, object)
	member.Denotes = core.Location{Field: check.Main}

	if l.Member(class, check.Main).Kind == check.Field {
		function := lower.Mark(varExprRule, callee, &core.Field{Object: member, Name: check.Main})
		return lower.Mark(callExprRule, call, &core.Apply{Function: function})
	}
	receiver := lower.MarkStatement(varExprRule, callee, member)
	return lower.Mark(callExprRule, call, &core.Request{Receiver: receiver, Name: check.Main})
}

// item marks an element of a list, whose rule has the rest of the list as its last premise.
func item(rule *spec.Rule, phrase source.Located, term core.Term) *core.Mark {
	return &core.Mark{Phrase: phrase, Rule: rule, Term: term, Statement: true, Continues: true}
}

// refine marks the body of a function whose calls derive another rule than CallExpr.
func refine(rule *spec.Rule, phrase source.Located, body core.Term) *core.Mark {
	return &core.Mark{Phrase: phrase, Rule: rule, Term: body, Refines: true}
}

// end marks the ε after a phrase.
func end(rule *spec.Rule, after source.Located) *core.Mark {
	return lower.MarkStatement(rule, ast.Empty(after), core.Unit{})
}
