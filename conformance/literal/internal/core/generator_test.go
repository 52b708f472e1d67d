package core

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strconv"

	ast "github.com/sem-lang/sem/syntax/core"
)

// A generator makes closed core programs in which a wrong rule is likely to show. Most terms write something first,
// so that the order of premises and a lost store can be seen. A few names serve for everything, so that scopes matter.
// A term is usually of the kind that its place needs, and each statement catches and prints its own faults.
type generator struct {
	*rand.Rand
	labels []string // those in scope
	depth  int      // how much deeper terms may nest
	serial int
}

// A kind is the name of the variables that usually hold one kind of value.
type kind string

const (
	anInteger kind = "i"
	aTruth    kind = "b"
	aFunction kind = "f"
	aTemplate kind = "T"
	anObject  kind = "o"
	anArray   kind = "a"
	aTable    kind = "t"
	anOrigin  kind = "h"
)

var kinds = []kind{anInteger, aTruth, aFunction, aTemplate, anObject, anArray, aTable, anOrigin}

func oneOf[T any](g *generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func several[T any](g *generator, most int, item func() T) []T {
	items := make([]T, g.IntN(most+1))
	for i := range items {
		items[i] = item()
	}
	return items
}

func generate(seed uint64) trial {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
	program := &ast.Program{Words: g.words()}
	var body ast.Seq
	for _, k := range kinds {
		for _, x := range k.names() {
			program.Globals, body = append(program.Globals, x), append(body, &ast.Assign{Name: x, Value: g.plain(k)})
		}
	}
	if g.oneIn(3) {
		body = append(body, ast.OnFault.Of(g.faultHandler()))
	}
	g.depth = 2
	for _, k := range []kind{aTemplate, aTemplate, anObject} {
		body = append(body, g.statement(&ast.Assign{Name: g.name(k), Value: g.own(k)}))
	}
	runner := &ast.Template{Name: "Runner", Methods: []ast.Method{
		{Name: "m1", Body: ast.Applier{}}, {Name: "n2", Body: ast.Applier{}},
	}}
	body = append(body,
		g.statement(ast.AnswerWith.Of(g.variable(anInteger), g.own(aTemplate))),
		ast.AnswerWith.Of(g.plain(aFunction), runner))
	g.depth = 3
	for range 8 {
		body = append(body, g.statement(g.anything()))
	}
	program.Body = ast.Seq{body, g.anything()}
	return trial{"seed " + strconv.FormatUint(seed, 10), program, "one\ntwo"}
}

// words now and then leaves out a condition, at which the run is then stuck.
func (g *generator) words() *ast.Vocabulary {
	words := &ast.Vocabulary{Unit: "unit", True: "true", False: "false", Faults: map[ast.Condition]string{}}
	for _, c := range []ast.Condition{
		ast.Unset, ast.NoField, ast.NoMethod, ast.Confidential, ast.WrongArity, ast.WrongKind, ast.DeadLabel,
		ast.DivisionByZero, ast.OutOfRange,
	} {
		if !g.oneIn(100) {
			words.Faults[c] = string(c) + " {name} {subject}"
		}
	}
	return words
}

func (g *generator) faultHandler() ast.Term {
	handler, body := &ast.Lambda{Name: "handler", Parameters: []string{"c", "m", "s", "n"}}, ast.Seq{}
	for _, x := range handler.Parameters {
		body = append(body, shown(ast.Var(x)))
	}
	handler.Body = ast.Seq{body, oneOf[ast.Term](g, ast.Var("c"), ast.Var("s"), &ast.Raise{Value: ast.Var("n")})}
	return handler
}

func shown(t ast.Term) ast.Term {
	return ast.Write.Of(ast.Concat.Of(ast.Describe.Of(t), ast.String(" ")))
}

func (g *generator) statement(t ast.Term) ast.Term {
	return &ast.Try{Body: shown(t), Name: "x", Handler: shown(ast.Var("x"))}
}

func (k kind) names() []string                { return []string{string(k), string(k) + "2"} }
func (g *generator) name(k kind) string       { return oneOf(g, k.names()...) }
func (g *generator) variable(k kind) ast.Term { return ast.Var(g.name(k)) }
func (g *generator) anything() ast.Term       { return g.term(g.kind()) }

func (g *generator) kind() kind {
	return oneOf(g, anInteger, anInteger, anInteger, oneOf(g, kinds...))
}

// plain returns a term that has no variables.
func (g *generator) plain(k kind) ast.Term {
	g.serial++
	return map[kind]ast.Term{
		anInteger: ast.Int(g.serial), aTruth: ast.Bool(g.oneIn(2)),
		aFunction: &ast.Lambda{Name: "same", Parameters: []string{"i"}, Body: ast.Var("i")},
		aTemplate: base(), anObject: &ast.New{Template: base()},
		anArray: ast.ArrayOf.Of(ast.Int(2), ast.Int(1)), aTable: ast.Table.Of(), anOrigin: ast.Here.Of(),
	}[k]
}

func lambdaOf(body ast.Term, parameters ...string) *ast.Lambda {
	return &ast.Lambda{Parameters: parameters, Body: body}
}

// base answers every name that a request uses, so that most requests find a method.
func base() *ast.Template {
	inner := &ast.Template{Name: "Inner", Initialiser: lambdaOf(shown(ast.Var("o")), "o")}
	return &ast.Template{
		Name:   "Base",
		Fields: []ast.FieldDeclaration{{Name: "x", Default: ast.Int(5)}, {Name: "y"}},
		Methods: []ast.Method{
			{Name: "m0", Body: ast.Reader("x")},
			{Name: "m1", Body: ast.Writer("x")},
			{Name: "m2", Body: ast.ArrayOf},
			{Name: "n0", Body: ast.Reader("y"), Priority: ast.Default},
			{Name: "n1", Body: lambdaOf(ast.Seq{shown(ast.Var("i")), inner}, "o", "i"), Fresh: true},
			{Name: "n2", Body: lambdaOf(ast.Sub.Of(ast.Var("i"), ast.Var("i2")), "o", "i", "i2")},
		},
	}
}

func (g *generator) term(k kind) ast.Term {
	if g.oneIn(25) {
		k = oneOf(g, kinds...)
	}
	g.depth--
	t := g.variable(k)
	switch {
	case g.depth < 0 || g.oneIn(5):
	case g.oneIn(2):
		t = g.own(k)
	default:
		t = g.general(k)
	}
	g.depth++
	if g.oneIn(2) {
		return t
	}
	g.serial++
	return ast.Seq{ast.Write.Of(ast.String("#" + strconv.Itoa(g.serial))), t}
}

// general returns a term whose form suits any kind.
func (g *generator) general(k kind) ast.Term {
	return oneOf(g,
		func() ast.Term { return &ast.Assign{Name: g.name(k), Value: g.term(k)} },
		func() ast.Term { return &ast.Let{Bindings: several(g, 3, g.binding), Body: g.term(k)} },
		func() ast.Term { return &ast.Let{Bindings: several(g, 3, g.binding), Body: g.showing(g.term(k))} },
		func() ast.Term { return append(ast.Seq(several(g, 2, g.anything)), g.term(k)) },
		func() ast.Term { return &ast.If{Test: g.term(aTruth), Then: g.term(k), Else: g.term(k)} },
		func() ast.Term { return ast.Seq{shown(g.loop()), g.term(k)} },
		func() ast.Term { return g.label(k) },
		func() ast.Term { return g.label(k) },
		func() ast.Term { return g.leave(k) },
		func() ast.Term {
			return &ast.Try{Body: g.risky(k), Name: g.name(anInteger), Handler: g.showing(g.term(k))}
		},
		func() ast.Term { return &ast.Finally{Body: g.risky(k), Cleanup: g.risky(anInteger)} },
	)()
}

// showing prints the variables that scopes most often hide, and then evaluates a term.
func (g *generator) showing(t ast.Term) ast.Term {
	return ast.Seq{shown(ast.Var("i")), shown(ast.Var("i2")), t}
}

func (g *generator) binding() ast.Binding {
	k := g.kind()
	if g.oneIn(10) {
		return ast.Binding{Name: g.name(k)}
	}
	return ast.Binding{Name: g.name(k), Value: g.term(k)}
}

func (g *generator) loop() ast.Term {
	turn := &ast.Assign{Name: "turns", Value: ast.Add.Of(ast.Var("turns"), ast.Int(1))}
	test := &ast.If{Test: ast.Less.Of(turn, ast.Int(3)), Then: g.term(aTruth), Else: ast.Bool(false)}
	loop := &ast.While{Test: test, Body: g.risky(anInteger)}
	counter := ast.Binding{Name: "turns", Value: ast.Int(0)}
	return &ast.Let{Bindings: []ast.Binding{counter}, Body: ast.Seq{shown(loop), shown(turn)}}
}

// label sometimes lets a function that breaks to the label outlive it.
func (g *generator) label(k kind) ast.Term {
	outer, name := g.labels, oneOf(g, "L", "M")
	g.labels = append(slices.Clip(outer), name)
	defer func() { g.labels = outer }()
	if !g.oneIn(3) {
		return &ast.Label{Name: name, Body: g.risky(k)}
	}
	escape := &ast.Lambda{Name: "escape", Parameters: []string{"i"}, Body: &ast.Break{Label: name, Value: g.term(k)}}
	body := ast.Seq{&ast.Assign{Name: "f", Value: escape}, g.risky(k)}
	late := &ast.Apply{Function: ast.Var("f"), Arguments: []ast.Term{ast.Int(0)}}
	return &ast.Finally{Body: &ast.Label{Name: name, Body: body}, Cleanup: g.statement(late)}
}

func (g *generator) risky(k kind) ast.Term {
	if g.oneIn(3) {
		return g.leave(k)
	}
	return g.term(k)
}

func (g *generator) leave(k kind) ast.Term {
	switch {
	case len(g.labels) > 0 && !g.oneIn(4):
		return &ast.Break{Label: oneOf(g, g.labels...), Value: g.term(k)}
	case g.oneIn(3):
		return &ast.Raise{Value: g.term(anInteger), Origin: g.term(anOrigin)}
	case g.oneIn(100):
		return ast.Exit.Of()
	}
	return &ast.Raise{Value: g.term(anInteger)}
}

// own returns a term whose form gives one kind of value. What a request or a field gives counts as an integer.
func (g *generator) own(k kind) ast.Term {
	switch k {
	case aTruth:
		return g.primitive(
			on(ast.Less, anInteger, anInteger), on(ast.Not, aTruth), on(ast.Differs, anObject, anObject),
			on(ast.Same, aFunction, aFunction), on(ast.Same, aTemplate, aTemplate),
			on(ast.Same, anArray, anArray), on(ast.Same, anOrigin, anOrigin),
			on(ast.IsA, anObject, aTemplate), on(ast.SortScalars, anArray))
	case aFunction:
		return g.function("function", oneOf(g, 1, 1, 1, 0, 2), anInteger)
	case aTemplate:
		return g.template()
	case anObject:
		if g.oneIn(4) {
			return g.primitive(on(ast.Copy, anObject))
		}
		return &ast.New{Template: g.term(aTemplate)}
	case anArray:
		return g.arrayTerm()
	case aTable:
		t := g.variable(aTable)
		return ast.Seq{ast.TablePut.Of(t, g.key(), g.anything()), ast.TablePut.Of(t, g.key(), g.anything()), t}
	case anOrigin:
		return ast.Here.Of()
	default:
		return g.computation()
	}
}

// A signature is a primitive and the kinds of its operands.
type signature struct {
	*ast.Primitive
	operands []kind
}

func on(p *ast.Primitive, operands ...kind) signature { return signature{p, operands} }

func (g *generator) primitive(signatures ...signature) ast.Term {
	chosen := oneOf(g, signatures...)
	var operands []ast.Term
	for _, k := range chosen.operands {
		operands = append(operands, g.term(k))
	}
	return chosen.Of(operands...)
}

func (g *generator) position() ast.Term { return ast.Float(oneOf(g, 1, 1, 2, 2, 3, 0, 1.5)) }

func (g *generator) key() ast.Term {
	return oneOf(g, g.position(), ast.Term(ast.String("key")), g.variable(anObject))
}

func (g *generator) arrayTerm() ast.Term {
	switch g.IntN(6) {
	case 0:
		return ast.ArrayOf.Of(several(g, 3, g.anything)...)
	case 1:
		return ast.ArrayFilled.Of(ast.Int(g.IntN(4)-1), g.anything())
	case 2:
		return ast.Append.Of(g.term(anArray), g.anything())
	case 3:
		return ast.ElementsFrom.Of(g.term(anArray), g.position(), g.position())
	case 4:
		return ast.MethodNames.Of(g.term(anObject))
	}
	return oneOf(g, ast.Insert, ast.ElementPut).Of(g.term(anArray), g.position(), g.anything())
}

func (g *generator) computation() ast.Term {
	fieldName := oneOf(g, "x", "y")
	return oneOf(g, g.request, g.request, g.request, g.request, g.request, g.request, g.collectionQuery, g.twins,
		func() ast.Term { return &ast.Field{Object: g.term(anObject), Name: fieldName} },
		func() ast.Term {
			o := g.variable(anObject)
			set := &ast.SetField{Object: ast.Seq{g.anything(), o}, Name: fieldName, Value: g.term(anInteger)}
			return ast.Seq{shown(set), &ast.Field{Object: o, Name: fieldName}}
		},
		func() ast.Term { return &ast.Apply{Function: g.term(aFunction), Arguments: g.arguments(1)} },
		func() ast.Term {
			return &ast.Apply{Function: g.function("pair", 2, anInteger), Arguments: g.arguments(2)}
		},
		func() ast.Term {
			return g.primitive(on(ast.Sub, anInteger, anInteger), on(ast.Quot, anInteger, anInteger),
				on(ast.Identity, anObject), on(ast.TemplateOf, g.kind()), on(ast.ReadLine))
		},
		func() ast.Term {
			return oneOf[ast.Term](g, ast.Seq{}, ast.Int(0), ast.BigInt{Value: new(big.Int).Lsh(big.NewInt(1), 70)})
		},
	)()
}

func (g *generator) collectionQuery() ast.Term {
	a, t := g.variable(anArray), g.variable(aTable)
	return oneOf(g,
		ast.ArrayGet.Of(a, ast.Int(g.IntN(3))), ast.ArrayLength.Of(a), ast.Count.Of(g.variable(anObject)),
		ast.ElementAt.Of(a, g.position()), ast.Remove.Of(a, g.position()),
		ast.Revision.Of(a), ast.TablePosition.Of(t, g.key()), ast.TableRemove.Of(t, g.position()),
		ast.ElementAt.Of(oneOf(g, ast.TableKeys, ast.TableValues).Of(t), g.position()),
		ast.Responds.Of(g.variable(anObject), ast.String(g.methodName(0))),
		ast.Perform.Of(g.variable(anObject), ast.String(g.methodName(0))))
}

// twins makes two templates of one term, which only their identities and their environments tell apart.
func (g *generator) twins() ast.Term {
	made := func(n ast.Int) ast.Term { return &ast.Apply{Function: ast.Var("f"), Arguments: []ast.Term{n}} }
	heir := &ast.Template{Name: "Heir", Parents: several(g, 2, func() ast.Reuse {
		return ast.Reuse{Template: g.variable(aTemplate)}
	})}
	return &ast.Let{
		Bindings: []ast.Binding{
			{Name: "f", Value: &ast.Lambda{Name: "maker", Parameters: []string{"i"}, Body: g.template()}},
			{Name: "T", Value: made(1)}, {Name: "T2", Value: made(2)}, {Name: "o", Value: &ast.New{Template: heir}},
		},
		Body: ast.Seq{
			shown(ast.Same.Of(ast.Var("T"), ast.Var("T2"))), shown(ast.IsA.Of(ast.Var("o"), g.variable(aTemplate))),
			&ast.Request{Receiver: ast.Var("o"), Via: g.variable(aTemplate), Name: g.methodName(0), Inside: true},
		},
	}
}

// arguments returns so many, but for a rare slip.
func (g *generator) arguments(count int) (arguments []ast.Term) {
	if g.oneIn(12) {
		count = g.IntN(3)
	}
	for range count {
		arguments = append(arguments, g.term(anInteger))
	}
	return arguments
}

func (g *generator) methodName(arity int) string { return oneOf(g, "m", "n") + strconv.Itoa(arity) }

func (g *generator) request() ast.Term {
	arity := oneOf(g, 0, 0, 1, 1, 2)
	q := &ast.Request{
		Receiver: g.term(oneOf(g, anObject, anObject, anObject, anObject, aFunction, anInteger)),
		Name:     g.methodName(arity), Arguments: g.arguments(arity),
		ReceiverLast: g.oneIn(3), Inside: g.oneIn(2), AsTemplate: g.oneIn(3),
	}
	if g.oneIn(4) {
		q.Via = oneOf(g, g.term(aTemplate), ast.Term(ast.Seq{g.anything(), ast.TemplateOf.Of(g.variable(anObject))}))
	}
	if arity == 1 && g.oneIn(2) { // This shows what a writer did.
		return ast.Seq{shown(q), &ast.Field{Object: q.Receiver, Name: "x"}}
	}
	return q
}

func (g *generator) function(name string, arity int, result kind, receiver ...string) *ast.Lambda {
	return &ast.Lambda{
		Name: name, Parameters: append(receiver, anInteger.names()[:arity]...), Body: g.showing(g.term(result)),
	}
}

func (g *generator) template() ast.Term {
	g.serial++
	t := &ast.Template{Name: "T" + strconv.Itoa(g.serial), Parents: several(g, 2, g.reuse)}
	t.Fields = several(g, 3, func() ast.FieldDeclaration {
		return ast.FieldDeclaration{Name: oneOf(g, "x", "y"), Default: oneOf[ast.Const](g, ast.Int(7), ast.Int(8), nil)}
	})
	defer func(depth int) { g.depth = depth }(g.depth)
	g.depth = min(g.depth, 1)
	t.Methods = slices.Concat(several(g, 4, g.method), several(g, 4, g.method))
	if g.oneIn(2) {
		t.Initialiser = g.function("initialiser", 0, anInteger, "o")
	}
	return t
}

func (g *generator) reuse() ast.Reuse {
	return ast.Reuse{
		Template: g.term(aTemplate),
		Aliases: several(g, 1, func() ast.Alias {
			arity := g.IntN(2)
			return ast.Alias{New: g.methodName(arity), Old: g.methodName(arity)}
		}),
		Excludes: several(g, 1, func() string { return g.methodName(g.IntN(2)) }),
	}
}

func (g *generator) method() ast.Method {
	arity, x := oneOf(g, 0, 0, 1, 1, 2), oneOf(g, "x", "y")
	m := ast.Method{
		Name: g.methodName(arity), Confidential: g.oneIn(8),
		Priority: oneOf(g, ast.Ordinary, ast.Ordinary, ast.Default, ast.Required),
	}
	switch g.IntN(10) {
	case 0, 1, 2:
		getter := lambdaOf(&ast.Field{Object: ast.Var("o"), Name: x}, "o")
		m.Body = []ast.MethodBody{oneOf[ast.MethodBody](g, ast.Reader(x), getter), ast.Writer(x), ast.Applier{}}[arity]
	case 3:
		m.Body = []ast.MethodBody{ast.Copy, ast.Sub, ast.ArrayOf}[arity]
	case 4:
		m.Body = ast.Applier{}
	case 5, 6:
		m.Fresh, m.Body = true, g.function("maker", arity, oneOf(g, aTemplate, aTemplate, aTemplate, anInteger), "o")
	default:
		m.Body = g.function(m.Name, arity, anInteger, "o")
	}
	return m
}
