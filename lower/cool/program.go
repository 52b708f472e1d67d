// Package cool lowers a checked Cool program to the core.
//
// A class is a template, an attribute a field, and void the core's unit. Ints,
// Strings and Bools are built-in values, for which the basic classes answer.
// The source rules are those of the manual's section 13.4, whose judgement is
// so, S, E ⊢ e : v, S′. In a lowering, ⟦e⟧ is the term for the phrase e.
// virginia.go has the rules of that edition.
package cool

import (
	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/cool"
)

const self = core.Var(ast.Self)

// The open points of the manual.
const (
	overflowCaveat = "arithmetic overflowed 32 bits and wrapped; some Cool implementations stop here"
	literalCaveat  = "an integer constant above 2147483647 was wrapped; Cool implementations differ here"
	noResetCaveat  = "an attribute with no initialiser kept a value that it was given earlier; " +
		"the manual's rule New would reset it"
	endOfLineCaveat = `in_string gave "" at the end of the input; Cool implementations differ here`
	returnCaveat    = "in_string kept the carriage return (CR) that ends its line; was the input saved with CRLF?"
	encodingCaveat  = "a string constant is not UTF-8, so it was read as Windows-1252, which changes its bytes and " +
		"its length; save the file as UTF-8"
	noDigitsCaveat = "in_int found no number on its line and gave 0; Cool implementations differ here"
)

var words = &core.Vocabulary{
	Unit: "void", True: "true", False: "false",
	Lookup: "implementation({class}, {name}) = {owner}.{name}",
	Faults: map[core.Condition]string{
		core.NoMethod:       "dispatch to void: the receiver of {name} is {subject}",
		core.DivisionByZero: "division by zero",
		core.OutOfRange:     "substring out of range: substr{name} of {subject}",
	},
	Caveats: map[core.Condition]string{core.Wrapped: overflowCaveat},
}

type lowerer struct {
	*check.Checked
	locals types.Scope[struct{}] // any other variable is an attribute
	// runsCode has the classes with an initialiser, their own or inherited, that can assign to attributes.
	runsCode map[*types.Class]bool
}

// Lower returns the core program that means the same.
func Lower(checked *check.Checked) *core.Program {
	l := &lowerer{Checked: checked, runsCode: map[*types.Class]bool{}}
	globals, classes := lower.Classes(checked.Classes, l.class)
	program := &core.Program{Globals: globals, Body: l.program(classes), Words: words}
	if l.isVirginia() {
		program.Globals, program.Words = append(program.Globals, string(records)), virginiaWords
	}
	return program
}

var programRule = spec.Declare("cool/eval/Program", `
	void, S₁, [] ⊢ (new Main).main() : v, S₂
	---
	S₁ ⊢ program : v, S₂

	A program runs by making a Main and calling its main method. The first store has the input, and no locations.
	Lowering: {y₁ := template _ {…}; …; yₙ := template _ {…};
	{answer-with(0, %Int); answer-with("", %String); answer-with(false, %Bool)}; ⟦(new Main).main()⟧}
	See: Cool manual 9`)

func (l *lowerer) program(classes core.Seq) core.Term {
	main := l.Declarations["Main"].Name
	object := lower.Mark(newRule, source.Implied("new Main", main), &core.New{Template: lower.Class("Main")})
	request := &core.Request{Receiver: l.inEdition(object), Name: "main", ReceiverLast: true}
	var start core.Term = l.inEdition(lower.Mark(dispatchRule, source.Implied("(new Main).main()", main), request))
	if l.isVirginia() {
		start = core.Seq{&core.Assign{Name: string(records), Value: core.Int(0)}, start}
	}
	return lower.Mark(programRule, source.Implied("program", main), append(classes, basicValues(), start))
}

func (l *lowerer) class(class *types.Class) *core.Template {
	declaration := l.Declarations[class.Name]
	if declaration == nil {
		return &core.Template{Methods: l.basicMethods(class.Name)}
	}
	template := &core.Template{}
	var initialisers core.Seq
	l.runsCode[class] = l.runsCode[class.Parent]
	for _, feature := range declaration.Features {
		switch f := feature.(type) {
		case *ast.Attribute:
			field := core.FieldDeclaration{Name: f.Name.Text, Default: defaultOf(f.Type)}
			template.Fields = append(template.Fields, field)
			initialisers = append(initialisers, l.initialiser(class, f)...)
		case *ast.Method:
			template.Methods = append(template.Methods, l.method(class, f))
		}
	}
	if len(initialisers) > 0 {
		name := "new " + class.Name
		template.Initialiser = &core.Lambda{Name: name, Parameters: []string{ast.Self}, Body: initialisers}
	}
	return template
}

// defaultOf is D_T (manual 13.3).
func defaultOf(declared syntax.Name) core.Const {
	switch declared.Text {
	case "Int":
		return core.Int(0)
	case "String":
		return core.String("")
	case "Bool":
		return core.Bool(false)
	}
	return core.Unit{}
}

// initialiser gives an attribute its turn in the rule New. One with no initialiser
// is left as it is, which matters only if an earlier initialiser has changed it.
func (l *lowerer) initialiser(class *types.Class, a *ast.Attribute) core.Seq {
	switch a.Init.(type) {
	case nil:
		if !l.runsCode[class] || l.isVirginia() {
			return nil
		}
		untouched := core.Same.Of(&core.Field{Object: self, Name: a.Name.Text}, defaultOf(a.Type))
		return core.Seq{lower.If(untouched, core.Unit{}, lower.Caveat(noResetCaveat))}
	case *ast.Int, *ast.String, *ast.Bool, *ast.New:
	default:
		l.runsCode[class] = true
	}
	return core.Seq{l.assign(&ast.Assign{Span: a.Span, Name: a.Name, Value: a.Init})}
}

func (l *lowerer) method(class *types.Class, m *ast.Method) core.Method {
	defer l.locals.Close(l.locals.Open())
	parameters := []string{ast.Self}
	for _, formal := range m.Formals {
		l.locals.Declare(formal.Name.Text, struct{}{})
		parameters = append(parameters, formal.Name.Text)
	}
	body := &core.Lambda{Name: class.Name + "." + m.Name.Text, Parameters: parameters, Body: l.expr(m.Body)}
	return core.Method{Name: m.Name.Text, Body: body}
}
