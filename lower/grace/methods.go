package grace

import (
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/grace"
)

// A routine is a method whose body is being lowered.
type routine struct {
	*ast.Method
	fresh  bool
	final  map[*ast.Return]bool // those after which the method would do nothing more
	breaks bool                 // there is some other return
}

// addMethod adds a method or a type to a template.
func (l *lowerer) addMethod(t *core.Template, o *check.Object, d *check.Declaration) {
	m := core.Method{Name: d.Name, Confidential: !d.Public, Fresh: d.Fresh}
	if d.Required {
		m.Priority = core.Required
	}
	// A memo is the field that remembers a result. A type with parameters is remembered only when it is requested
	// without them, in plainMemo, which spares a table of its arguments.
	memo, plainMemo := "", ""
	if d.Kind == check.Type || d.Once || hasOneTemplate(d) {
		memo = l.unique("once")
		t.Fields = append(t.Fields, core.FieldDeclaration{Name: memo, Default: notYet})
	}
	if d.Kind == check.Type && d.TypeParameters > 0 {
		memo, plainMemo = "", memo
	}
	m.Body = l.implementation(o, d, memo)
	if d.TypeParameters == 0 {
		t.Methods = append(t.Methods, m)
	} else {
		t.Methods = append(t.Methods, l.generic(m, d.TypeParameters, plainMemo)...)
	}
}

// hasOneTemplate reports whether a declaration is a class or trait of the library with no parameters.
// Its template is made once, which spares each new collection those of its traits.
func hasOneTemplate(d *check.Declaration) bool {
	return d.InLibrary() && d.Fresh && d.TypeParameters == 0 && arity(d.Name) == 0
}

// implementation is the body of a method. That of a library method is not lowered until it is requested.
// A method that only applies a primitive to its parameters is that primitive.
func (l *lowerer) implementation(o *check.Object, d *check.Declaration, memo string) core.MethodBody {
	if d.InLibrary() {
		return l.deferred(d, func() *core.Lambda { return l.procedure(o, d, memo) })
	}
	lambda := l.procedure(o, d, memo)
	call, isPrimitive := core.Unmarked(lambda.Body).(*core.Prim)
	if isPrimitive && slices.EqualFunc(call.Arguments, lambda.Parameters, isVariable) {
		return call.Primitive
	}
	return lambda
}

func isVariable(term core.Term, name string) bool { return core.Unmarked(term) == core.Var(name) }

// instantiated is the name of a request that has type arguments. They come before its other arguments.
func instantiated(name string, typeArguments int) string {
	return "%" + name + "⟦" + strconv.Itoa(typeArguments) + "⟧"
}

// generic makes three methods of one that has type parameters. Two are entrances: one takes type arguments, and the
// other passes Unknown for each. Both request the third, which has the body, under a name that nothing can override.
// So an alias of either entrance still reaches that body.
func (l *lowerer) generic(m core.Method, typeParameters int, plainMemo string) []core.Method {
	hidden := core.Method{Name: l.unique(m.Name), Body: m.Body, Confidential: true, Fresh: m.Fresh}
	count := arity(m.Name)
	plain, explicit := m, m
	plain.Body = entrance(hidden, typeParameters, count, plainMemo)
	explicit.Name, explicit.Body = instantiated(m.Name, typeParameters), entrance(hidden, 0, typeParameters+count, "")
	return []core.Method{plain, explicit, hidden}
}

// entrance is a body that requests a method with so many Unknowns, and then so many arguments of its own.
func entrance(target core.Method, unknowns, count int, memo string) core.MethodBody {
	return &core.Deferred{Load: func() *core.Lambda {
		parameters, operands := placeholders(1 + count)
		self := operands[0]
		arguments := append(slices.Repeat([]core.Term{std("unknownType")}, unknowns), operands[1:]...)
		call := inside(self, target.Name, arguments...)
		call.AsTemplate = target.Fresh
		if memo != "" {
			return &core.Lambda{Parameters: parameters, Body: remembered(self, memo, call)}
		}
		return &core.Lambda{Parameters: parameters, Body: call}
	}}
}

func arity(name string) int { return strings.Count(name, "(_") + strings.Count(name, ",_") }

// procedure lowers a declaration to a function of self, the type arguments and the arguments.
// The memo is the field that remembers its result, or "".
func (l *lowerer) procedure(o *check.Object, d *check.Declaration, memo string) *core.Lambda {
	lambda := &core.Lambda{Name: d.Name, Parameters: []string{receiverName(o)}}
	self := core.Var(receiverName(o))
	var heading source.Located
	switch s := d.Node.(type) {
	case *ast.TypeDeclaration:
		lambda.Parameters = append(lambda.Parameters, typeParameterNames(s.Generics)...)
		heading, lambda.Body = s.Name, l.typeBody(s)
	case *ast.Method:
		lambda.Parameters = append(lambda.Parameters, typeParameterNames(s.Signature.Generics)...)
		lambda.Parameters = append(lambda.Parameters, parameterNames(s.Signature.Parameters)...)
		heading = s.Signature
		if s.Marker {
			lambda.Body = unsupplied(self, d)
		} else {
			lambda.Body = l.methodBody(s, d.Fresh)
		}
	}
	if memo != "" {
		lambda.Body = once(heading, self, memo, lambda.Parameters[1:], lambda.Body)
	}
	return lambda
}

func unsupplied(self core.Term, d *check.Declaration) core.Term {
	return std("unsupplied", self, core.String(d.Name))
}

func typeParameterNames(g ast.Generics) (names []string) {
	for _, name := range g.TypeParameters {
		names = append(names, name.Text)
	}
	return names
}

// parameterNames tells the wildcards apart, since each may have a type to check.
func parameterNames(parameters []*ast.Parameter) []string {
	names := make([]string, len(parameters))
	for i, parameter := range parameters {
		names[i] = parameter.Name.Text
		if names[i] == ast.Wildcard {
			names[i] = "%_" + strconv.Itoa(i)
		}
	}
	return names
}

const returnLabel = "%return"

var methodBodyRule = spec.Declare("grace/eval/Method-Body", `
	lookup(S, o, f) = (method ⟦X₁, …, Xₖ⟧(x₁ : T₁, …, xₙ : Tₙ) → T { s₁; …; sₘ }, ρ)
	(ρ′, S₀) = bind(within(ρ, o), S; X₁ ↦ t₁, …, Xₖ ↦ tₖ, x₁ ↦ v₁, …, xₙ ↦ vₙ)    ρ′, Sᵢ₋₁ ⊢ vᵢ : Tᵢ, Sᵢ
	(ρ″, S′₀) = temporaries(ρ′, Sₙ; s₁, …, sₘ)    r₀ = done    ρ″, S′ⱼ₋₁ ⊢ sⱼ ⇓ rⱼ, S′ⱼ
	v = answer(ρ′, rₘ)    ρ′, S′ₘ ⊢ v : T, S″ if ¬unfinished(v)    S″ = S′ₘ if unfinished(v)
	---
	S ⊢ o.f⟦t₁, …, tₖ⟧(v₁, …, vₙ) ⇓ v, S″

	A method checks its arguments, runs its statements until they end or one returns, and checks its result.
	Lowering: guarded(T₁, …, Tₙ; checked(statements(s₁, …, sₘ), T)), or
	guarded(T₁, …, Tₙ; checked(label %return in statements(s₁, …, sₘ), T))
	See: Grace specification, Methods`)

func (l *lowerer) methodBody(m *ast.Method, fresh bool) core.Term {
	outer := l.routine
	l.routine = &routine{Method: m, fresh: fresh, final: map[*ast.Return]bool{}}
	l.findFinalReturns(m.Body)
	body := l.body(m.Body)
	if l.routine.breaks {
		body = &core.Label{Name: returnLabel, Body: body}
	}
	l.routine = outer
	if !fresh {
		body = l.checked(body, m.Signature.Result, resultOf(m))
	}
	body = l.withParameterChecks(m.Signature.Parameters, body)
	return lower.Mark(methodBodyRule, framed{"body of ", m.Signature, ""}, body)
}

func resultOf(m *ast.Method) string { return "the result of " + m.Signature.Name.Text }

// result lowers the expression that ends the current method. An object that it makes is named after the method.
// A fresh method has no object until its template has been initialised, so that is when its type is checked.
func (l *lowerer) result(e ast.Expr) core.Term {
	m := l.routine.Method
	name := productOf(m)
	_, isSelf := m.Signature.Result.(*ast.SelfType)
	switch object, isObject := e.(*ast.Object); {
	case l.routine.fresh && (isSelf || l.acceptsAll(m.Signature.Result)):
		return l.fresh(e, name, nil)
	case l.routine.fresh:
		checkResult := func(self core.Term) core.Term { return l.checked(self, m.Signature.Result, resultOf(m)) }
		return l.fresh(e, name, checkResult)
	case isObject:
		return l.object(object, name)
	}
	return l.expr(e)
}

// productOf names the objects that a method makes.
// The library's listOfArray(_) makes a list, and its pointAt(_,_) a point.
func productOf(m *ast.Method) string {
	name := ast.Pieces(m.Signature.Name.Text)[0].Word
	if !m.InUserCode() {
		for _, preposition := range []string{"Of", "At", "From", "Named"} {
			name, _, _ = strings.Cut(name, preposition)
		}
	}
	return name
}

// findFinalReturns finds the returns that end a body, or a branch of a conditional that ends it. They need no break.
func (l *lowerer) findFinalReturns(body []ast.Statement) {
	if len(body) == 0 {
		return
	}
	switch last := body[len(body)-1].(type) {
	case *ast.Return:
		l.routine.final[last] = true
	case *ast.Request:
		for i, argument := range last.Arguments {
			isBranch := i%2 == 1 || i == len(last.Arguments)-1
			if block := literalBlock(argument, 0); block != nil && isBranch && l.family(last) == check.IfFamily {
				l.findFinalReturns(block.Body)
			}
		}
	}
}

var returnRule = spec.Declare("grace/eval/Return", `
	ρ, S ⊢ e ⇓ v, S′    live(ρ, S′) else error "ProgrammingError"    r = v if final(e), otherwise leave(ρ, v)
	---
	ρ, S ⊢ return e ⇓ r, S′

	A return in a block leaves the block's method, through any requests in between. With no e, the value is done.
	Lowering: break %return optional(e), or optional(e)
	See: Grace specification, Returning a Value from a Method`)

func (l *lowerer) returnStatement(s *ast.Return) core.Term {
	var value core.Term = core.Unit{}
	if s.Value != nil {
		value = l.exprOrResult(s.Value)
	}
	if !l.routine.final[s] {
		l.routine.breaks, value = true, &core.Break{Label: returnLabel, Value: value}
	}
	return lower.Mark(returnRule, s, value)
}

func (l *lowerer) exprOrResult(e ast.Expr) core.Term {
	if l.routine != nil && e == check.Result(l.routine.Method) {
		return l.result(e)
	}
	return l.expr(e)
}
