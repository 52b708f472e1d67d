package grace

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/lower"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/grace"
)

// subject holds the value that a pattern is tried on.
const subject = core.Var("%subject")

var checkRule = spec.Declare("grace/eval/Check", `
	ρ, S ⊢ T ⇓ t, S₁    S₁ ⊢ t.matches(v) ⇓ p, S₂    p else error "TypeError"
	---
	ρ, S ⊢ v : T, S₂

	An annotation is evaluated each time that it is checked. A type looks only at the names of the value's public
	methods, so type arguments that cannot change those are left out. Unknown, and standard's Object and Done, accept
	everything and are not checked. For its own parameters, the library asks only for the methods that it will request.
	Lowering: if test(T) then _ else std.mismatch(…), or if %block._(_) then unit else std.mismatch(…)
	See: Grace specification, Dynamic Type Checking`)

// require goes on with a term if a value has passed the test of its annotation. The role says whose value it is.
func require(test, v core.Term, annotation ast.Expr, role string, then core.Term) *core.Mark {
	text := source.Phrase(annotation)
	failure := std("mismatch", v, core.String(role), core.String(text))
	return lower.MarkStatement(checkRule, source.Implied(role+" : "+text, annotation), lower.If(test, then, failure))
}

// checked gives the value of a term, once it has been checked against an annotation.
func (l *lowerer) checked(term core.Term, annotation ast.Expr, role string) core.Term {
	if l.acceptsAll(annotation) {
		return term
	}
	return lower.Let(string(subject), term, require(l.test(annotation, subject), subject, annotation, role, subject))
}

func (l *lowerer) withParameterChecks(parameters []*ast.Parameter, body core.Term) core.Term {
	var terms core.Seq
	for i, name := range parameterNames(parameters) {
		if p, x := parameters[i], core.Var(name); !l.acceptsAll(p.Type) {
			terms = append(terms, require(l.argumentTest(p.Type, x), x, p.Type, parameterRole(p), core.Unit{}))
		}
	}
	return simplest(append(terms, body))
}

func parameterRole(p *ast.Parameter) string {
	if p.Name.Text == ast.Wildcard {
		return "the argument"
	}
	return "the argument " + p.Name.Text
}

func (l *lowerer) hasPatterns(parameters []*ast.Parameter) bool {
	return slices.ContainsFunc(parameters, func(p *ast.Parameter) bool { return !l.acceptsAll(p.Type) })
}

func (l *lowerer) acceptsAll(annotation ast.Expr) bool {
	_, unknown := annotation.(*ast.Unknown)
	name := l.standardName(annotation)
	return annotation == nil || unknown || name == "Object" || name == "Done"
}

// standardName returns the name of an implicit request that goes to the standard dialect, or "".
func (l *lowerer) standardName(expr ast.Expr) string {
	if e, ok := expr.(*ast.Request); ok && l.Targets[e].Holder == l.Standard && len(e.TypeArguments) == 0 {
		return e.Name.Text
	}
	return ""
}

var builtInTypes = map[string]core.Var{"Number": numberTemplate, "String": stringTemplate, "Boolean": booleanTemplate}

// test asks whether a pattern matches the value of a variable.
func (l *lowerer) test(pattern ast.Expr, v core.Var) core.Term {
	switch p := pattern.(type) {
	case *ast.Number, *ast.String, *ast.Boolean:
		return core.Same.Of(literal(p), v)
	case *ast.Interface:
		return core.RespondsToAll.Of(v, methodNames(p))
	}
	if l.acceptsAll(pattern) {
		return core.Bool(true)
	}
	if template, builtIn := builtInTypes[l.standardName(pattern)]; builtIn {
		hasItsMethods := core.RespondsToAll.Of(v, std("methodsOf"+l.standardName(pattern)))
		return lower.If(core.IsA.Of(v, template), core.Bool(true), hasItsMethods)
	}
	return request(l.pattern(pattern), "matches(_)", v)
}

// pattern leaves out the type arguments that cannot matter to a match, which spares making the type anew.
func (l *lowerer) pattern(expr ast.Expr) core.Term {
	if e, ok := expr.(*ast.Request); ok && len(e.TypeArguments) > 0 {
		if target := l.Targets[e]; target.Holder != nil && ignoresArguments(target.Declaration, len(e.TypeArguments)) {
			name := e.Name.Text
			return lower.Mark(implicitRule, source.Implied(name, e), inside(reference(target.Holder), name))
		}
	}
	return l.expr(expr)
}

// ignoresArguments reports whether a type mentions its parameters only in signatures, as those of the library do.
func ignoresArguments(d *check.Declaration, count int) bool {
	switch {
	case d.Kind != check.Type:
		return false
	case d.InLibrary():
		return true
	case d.TypeParameters != count:
		return false
	}
	t, mentions := d.Node.(*ast.TypeDeclaration), false
	syntax.Walk(t.Value, func(node syntax.Node) bool {
		if e, ok := node.(*ast.Request); ok {
			mentions = mentions || slices.Contains(typeParameterNames(t.Generics), e.Name.Text)
		}
		_, isInterface := node.(*ast.Interface)
		return !isInterface
	})
	return !mentions
}

var interfaceRule = spec.Declare("grace/eval/Interface", `
	o = signatures(interface { signature₁; …; signatureₙ }, ρ)
	---
	ρ, S ⊢ interface { signature₁; …; signatureₙ } ⇓ interface-type(o), S

	The types in the signatures are evaluated only if the program asks for the interface's methods.
	The helper is given the methods' names, and the term of the rule Interface-Methods.
	Lowering: std.interfaceOf(_, λ(%Self). _)
	See: Grace specification, Interfaces and Interface Literals`)

func (l *lowerer) interfaceLiteral(e *ast.Interface) core.Term {
	outer := l.inInterface
	l.inInterface = true
	signatures := &core.Lambda{Parameters: []string{string(wholeType)}, Body: l.signatures(e)}
	l.inInterface = outer
	return lower.Mark(interfaceRule, e, std("interfaceOf", methodNames(e), signatures))
}

// wholeType holds the type of which an interface is a part.
const wholeType = core.Var("%Self")

var signaturesRule = spec.Declare("grace/eval/Interface-Methods", `
	o = signatures(interface { signature₁; …; signatureₙ }, ρ)    (T₁, …, Tₖ) = types(signature₁, …, signatureₙ)
	inside-type(ρ, w, Tₕ), Sₕ₋₁ ⊢ Tₕ ⇓ tₕ, Sₕ
	---
	S₀ ⊢ o.apply(w) ⇓ described(signature₁, …, signatureₙ; t₁, …, tₖ), Sₖ

	A type w that is asked for its methods applies this block of each interface that is a part of it.
	Lowering: std.sequenceOfArray(array(…))
	See: Grace specification, Interfaces and Interface Literals`)

func (l *lowerer) signatures(e *ast.Interface) core.Term {
	signatures := make([]core.Term, len(e.Signatures))
	for i, s := range e.Signatures {
		signatures[i] = l.signature(s)
	}
	return lower.Mark(signaturesRule, framed{"methods of ", e, ""}, sequenceOf(signatures))
}

func methodNames(e *ast.Interface) core.String {
	names := make([]string, len(e.Signatures))
	for i, s := range e.Signatures {
		names[i] = s.Name.Text
	}
	return core.String(strings.Join(names, " "))
}

func (l *lowerer) signature(s *ast.Signature) core.Term {
	orUnknown := func(annotation ast.Expr) core.Term {
		if annotation == nil {
			return std("unknownType")
		}
		return l.expr(annotation)
	}
	var parameters []core.Term
	for _, parameter := range s.Parameters {
		parameters = append(parameters, orUnknown(parameter.Type))
	}
	term := std("signatureOf", core.String(s.Name.Text), sequenceOf(parameters), orUnknown(s.Result))
	for _, name := range s.TypeParameters {
		term = lower.Let(name.Text, std("unknownType"), term)
	}
	return term
}

var typeBodyRule = spec.Declare("grace/eval/Type-Body", `
	lookup(S, o, f) = (type A⟦X₁, …, Xₖ⟧ = T, ρ)    (ρ′, S′) = bind(within(ρ, o), S; X₁ ↦ t₁, …, Xₖ ↦ tₖ)
	ρ′, S′ ⊢ T ⇓ t, S″
	---
	S ⊢ o.f⟦t₁, …, tₖ⟧() ⇓ named(A, t), S″

	A type declaration is a method that gives the type, which then prints under the declaration's name.
	Lowering: std.typeNamed(_, ⟦T⟧)
	See: Grace specification, Type Declarations`)

func (l *lowerer) typeBody(t *ast.TypeDeclaration) core.Term {
	named := std("typeNamed", core.String(t.Name.Text), l.expr(t.Value))
	return lower.Mark(typeBodyRule, framed{"body of ", t.Name, ""}, named)
}

var selfTypeRule = spec.Declare("grace/eval/Self-Type", `
	---
	ρ, S ⊢ Self ⇓ whole-type(ρ, S), S

	Self is the type of the whole object, so it grows in an heir. In an interface it is the whole type, which
	& enlarges.
	Lowering: std.typeOf(self), or std.typeOf(%M), or %Self
	See: Grace specification, Type Self`)

func (l *lowerer) selfType(e *ast.SelfType) core.Term {
	if l.inInterface {
		return lower.Mark(selfTypeRule, e, wholeType)
	}
	return lower.Mark(selfTypeRule, e, std("typeOf", reference(l.Objects[e])))
}
