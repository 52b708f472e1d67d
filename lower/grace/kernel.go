package grace

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// The globals of every program: the standard dialect's object, and some templates.
const (
	standard = core.Var("%standard")

	graceObject     = core.Var("%graceObject")
	patternTemplate = core.Var("%pattern")
	literalTemplate = core.Var("%literal")
	numberTemplate  = core.Var("%Number")
	stringTemplate  = core.Var("%String")
	booleanTemplate = core.Var("%Boolean")
	doneTemplate    = core.Var("%Done")
	blockTemplate   = core.Var("%Block")
)

var kernelGlobals = []core.Var{
	standard, graceObject, patternTemplate, literalTemplate,
	numberTemplate, stringTemplate, booleanTemplate, doneTemplate, blockTemplate,
}

// valueKinds has an entry for each of the library's files of built-in methods.
var valueKinds = []struct {
	name    string
	global  core.Var  // holds the file's template
	parent  core.Term // optional
	example core.Term // one of the values that the template answers for; nil if it is only inherited
}{
	{"pattern", patternTemplate, graceObject, nil},
	{"literal", literalTemplate, patternTemplate, nil},
	{"block", blockTemplate, patternTemplate, nil},
	{"number", numberTemplate, literalTemplate, core.Float(0)},
	{"string", stringTemplate, literalTemplate, core.String("")},
	{"boolean", booleanTemplate, literalTemplate, core.Bool(true)},
	{"done", doneTemplate, nil, core.Unit{}},
}

// library returns the term that sets up the library. It is deferred only so that a printed program does not list it.
func (l *lowerer) library() core.Term {
	const setUp = "setUp"
	at := source.Implied("module standard", source.Span{File: &source.File{Name: "library", Library: true}})
	body := &core.Deferred{Load: func() *core.Lambda {
		return &core.Lambda{Parameters: []string{"%library"}, Body: lower.MarkStatement(moduleRule, at, l.kernel())}
	}}
	template := &core.Template{Name: "library", Methods: []core.Method{{Name: setUp, Body: body}}}
	return request(&core.New{Template: template}, setUp)
}

// kernel defines the templates of the built-in values, the standard dialect's object, and the handler of faults.
func (l *lowerer) kernel() core.Seq {
	defaults := l.members(l.Defaults, "object")
	for i := range defaults.Methods {
		defaults.Methods[i].Priority = core.Default
	}
	terms := core.Seq{define(graceObject, defaults)}
	for _, kind := range valueKinds {
		template := l.members(l.Values(kind.name), kind.name)
		if kind.parent != nil {
			template.Parents = []core.Reuse{{Template: kind.parent}}
		}
		terms = append(terms, define(kind.global, template))
		if kind.example != nil {
			terms = append(terms, core.AnswerWith.Of(kind.example, kind.global))
		}
	}
	for arity := range maxFunctionArity + 1 {
		terms = append(terms, l.functionTemplate(arity))
	}
	return append(terms, define(standard, &core.New{Template: l.template(l.Standard, "standard", nil)}), faultHandler())
}

func define(global core.Var, value core.Term) core.Term {
	return &core.Assign{Name: string(global), Value: value}
}

// maxFunctionArity is the most parameters of a block that is a function. One with more is an object.
const maxFunctionArity = 4

// functionTemplate answers for the blocks of one arity that have no patterns, and so match anything.
func (l *lowerer) functionTemplate(arity int) core.Term {
	parameters, _ := placeholders(arity + 1)
	methods := []core.Method{{Name: ast.Canonical("apply", arity), Body: core.Applier{}}}
	if arity == 0 {
		methods = append(methods, core.Method{Name: asCondition, Body: core.Applier{}, Confidential: true})
	} else {
		always := &core.Lambda{Parameters: parameters, Body: core.Bool(true)}
		methods = append(methods, core.Method{Name: ast.Canonical("matches", arity), Body: always})
	}
	return core.AnswerWith.Of(&core.Lambda{Parameters: parameters[1:], Body: core.Unit{}}, l.blockWith(methods))
}

func (l *lowerer) blockWith(methods []core.Method) *core.Template {
	return &core.Template{
		Name: "block", Parents: []core.Reuse{{Template: blockTemplate}}, Methods: l.withSynonyms(methods),
	}
}

func faultHandler() core.Term {
	parameters, arguments := placeholders(4)
	return core.OnFault.Of(&core.Lambda{Parameters: parameters, Body: std("fault", arguments...)})
}

// placeholders returns some hidden parameters, and the terms that read them.
func placeholders(count int) (parameters []string, arguments []core.Term) {
	for i := range count {
		name := fmt.Sprintf("%%x%d", i)
		parameters, arguments = append(parameters, name), append(arguments, core.Var(name))
	}
	return parameters, arguments
}

// withSynonyms gives a pattern of the 2017 edition both match(_) and matches(_), whichever it declares.
func (l *lowerer) withSynonyms(methods []core.Method) []core.Method {
	if l.Edition != ast.Edition2017 {
		return methods
	}
	synonyms := map[string]string{"match(_)": "matches(_)", "matches(_)": "match(_)"}
	for _, m := range methods {
		synonym := synonyms[m.Name]
		isSynonym := func(other core.Method) bool { return other.Name == synonym }
		if synonym == "" || m.Confidential || slices.ContainsFunc(methods, isSynonym) {
			continue
		}
		parameters, arguments := placeholders(2)
		body := &core.Lambda{Parameters: parameters, Body: request(arguments[0], m.Name, arguments[1])}
		return append(methods, core.Method{Name: synonym, Body: body, Priority: m.Priority})
	}
	return methods
}
