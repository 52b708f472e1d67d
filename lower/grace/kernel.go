package grace

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/grace"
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
	standard, graceObject, patternTemplate, literalTemplate, numberTemplate, stringTemplate, booleanTemplate, doneTemplate, blockTemplate,
}

// valueKinds gives, for each file of built-in methods, its template's global and parent, and a value that it answers for.
var valueKinds = []struct {
	name           string
	global, parent core.Term
	example        core.Term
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
	return request(&core.New{Template: &core.Template{Name: "library", Methods: []core.Method{{Name: setUp, Body: body}}}}, setUp)
}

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
		if terms = append(terms, define(kind.global.(core.Var), template)); kind.example != nil {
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
		methods = append(methods, core.Method{Name: ast.Canonical("matches", arity), Body: &core.Lambda{Parameters: parameters, Body: core.Bool(true)}})
	}
	return core.AnswerWith.Of(&core.Lambda{Parameters: parameters[1:], Body: core.Unit{}}, l.blockWith(methods))
}

func (l *lowerer) blockWith(methods []core.Method) *core.Template {
	return &core.Template{Name: "block", Parents: []core.Reuse{{Template: blockTemplate}}, Methods: l.withSynonyms(methods)}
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
		if synonym == "" || m.Confidential || slices.ContainsFunc(methods, func(other core.Method) bool { return other.Name == synonym }) {
			continue
		}
		parameters, arguments := placeholders(2)
		body := &core.Lambda{Parameters: parameters, Body: request(arguments[0], m.Name, arguments[1])}
		return append(methods, core.Method{Name: synonym, Body: body, Priority: m.Priority})
	}
	return methods
}

// primitiveRequest is an implicit request, whose holder is built in.
func (l *lowerer) primitiveRequest(e *ast.Request) core.Term {
	return lower.Mark(implicitRule, e, l.primitive(e))
}

// primitive lowers primitive.someName(…). Raising and the seed are not in the core's table.
func (l *lowerer) primitive(e *ast.Request) core.Term {
	arguments := l.exprs(e.Arguments)
	switch word := ast.Pieces(e.Name.Text)[0].Word; word {
	case "raise":
		return &core.Raise{Value: arguments[0], Origin: arguments[1]}
	case "seed":
		return core.Float(l.seed)
	default:
		return primitiveNamed(hyphenated(word)).Of(arguments...)
	}
}

func hyphenated(word string) string {
	var name strings.Builder
	for _, r := range word {
		if unicode.IsUpper(r) {
			name.WriteByte('-')
		}
		name.WriteRune(unicode.ToLower(r))
	}
	return name.String()
}

func primitiveNamed(name string) *core.Primitive {
	p := core.PrimitiveNamed(name)
	if p == nil {
		panic("the library names the primitive " + name + ", which the core does not have")
	}
	return p
}

// deferred is the body of a library method, which is parsed, checked and lowered at its first request.
func (l *lowerer) deferred(d *check.Declaration, lambda func() *core.Lambda) core.MethodBody {
	if d.Outline.Primitive != "" {
		return primitiveNamed(d.Outline.Primitive)
	}
	return &core.Deferred{Load: func() *core.Lambda {
		if diagnostics := l.Complete(d); len(diagnostics) > 0 {
			panic(fmt.Sprintf("the library breaks a static rule: %v", diagnostics[0]))
		}
		return lambda()
	}}
}
