package core

import (
	"fmt"
	"math"
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
)

// Phrases is the notation of core terms alone, as sem show core prints them but for the word end.
var Phrases = notation.New()

// The sorts of [Phrases].
var (
	Variables     = Phrases.Variables(term.NewSort("variable", term.Names), "x")
	Labels        = Phrases.Variables(term.NewSort("label", term.Names), "L")
	MethodNames   = Phrases.Variables(term.NewSort("method name", term.Names), "m")
	TemplateNames = Phrases.Variables(term.NewSort("template name", term.Names), "N")
	Primitives    = Phrases.Variables(term.NewSort("primitive", term.Names), "p")
	Constants     = Phrases.Variables(term.NewSort("constant", words, term.Truths, numbers, term.Texts), "c")
	Terms         = Phrases.Variables(term.NewSort("core term", lambdas, requests), "e")
	Bindings      = Phrases.Variables(term.NewSort("binding"), "binding")
	Members       = Phrases.Variables(term.NewSort("member", reuses, methods), "member")

	words     = term.NewSort("word")
	floats    = term.NewSort("binary64 number")
	numbers   = term.NewSort("number", term.Integers, floats)
	lambdas   = term.NewSort("function term")
	requests  = Phrases.Variables(term.NewSort("request"), "q")
	flags     = Phrases.Variables(term.NewSort("flag"), "flag")
	reuses    = Phrases.Variables(term.NewSort("reuse"), "R")
	modifiers = Phrases.Variables(term.NewSort("modifier"), "modifier")
	methods   = Phrases.Variables(term.NewSort("method"), "declared")
	bodies    = Phrases.Variables(term.NewSort("method body", lambdas), "body")
)

var (
	unit = Phrases.Form(words, "unit").Of()
	// unset is the initial value of a variable or a field that is declared without one.
	unset = Phrases.Form(words, "unset").Of()

	constant    = Phrases.Form(Terms, "c")
	variable    = Phrases.Form(Terms, "x")
	assignment  = Phrases.Form(Terms, "x := e")
	let         = Phrases.Form(Terms, "let binding₁, …, bindingₙ in e")
	binding     = Phrases.Form(Bindings, "x = e")
	sequence    = Phrases.Form(Terms, "{e₁; …; eₙ}")
	conditional = Phrases.Form(Terms, "if e₁ then e₂ else e₃")
	loop        = Phrases.Form(Terms, "while e₁ do e₂")
	lambda      = Phrases.Form(lambdas, "λ(x₁, …, xₙ). e")
	application = Phrases.Form(Terms, "apply(e₁, …, eₙ)")
	primitive   = Phrases.Form(Terms, "p(e₁, …, eₙ)")
	label       = Phrases.Form(Terms, "label L in e")
	breakTo     = Phrases.Form(Terms, "break L e")
	raise       = Phrases.Form(Terms, "raise e")
	raiseFrom   = Phrases.Form(Terms, "raise e₁ from e₂")
	try         = Phrases.Form(Terms, "try e₁ catch x ⇒ e₂")
	finally     = Phrases.Form(Terms, "try e₁ finally e₂")
	template    = Phrases.Form(Terms, "template N {member₁; …; memberₙ}")
	creation    = Phrases.Form(Terms, "new e")
	field       = Phrases.Form(Terms, "e→x")
	setField    = Phrases.Form(Terms, "e₁→x := e₂")

	request      = Phrases.Form(requests, "e₀.m(e₁, …, eₙ) flag₁ … flagₙ")
	requestVia   = Phrases.Form(requests, "e₀@e.m(e₁, …, eₙ) flag₁ … flagₙ")
	receiverLast = Phrases.Form(flags, "ˡ").Of()
	inside       = Phrases.Form(flags, "ⁱ").Of()
	asTemplate   = Phrases.Form(flags, "ᵗ").Of()

	reuse            = Phrases.Form(reuses, "reuse e modifier₁ … modifierₙ")
	alias            = Phrases.Form(modifiers, "alias m₁ = m₂")
	exclude          = Phrases.Form(modifiers, "exclude m")
	fieldDeclaration = Phrases.Form(Members, "field x = c")
	initialiser      = Phrases.Form(Members, "initialiser e")
	method           = Phrases.Form(methods, "method m = body")
	confidential     = Phrases.Form(methods, "confidential declared")
	fresh            = Phrases.Form(methods, "fresh declared")
	byDefault        = Phrases.Form(methods, "default declared")
	required         = Phrases.Form(methods, "required declared")

	primitiveBody = Phrases.Form(bodies, "primitive p")
	reader        = Phrases.Form(bodies, "reader x")
	writer        = Phrases.Form(bodies, "writer x")
	applier       = Phrases.Form(bodies, "applier").Of()
)

func init() {
	for _, p := range ast.Primitives() {
		Phrases.Names(Primitives, p.Name)
	}
	Phrases.View(Bindings, "x", "", withoutValue(binding, constant.Of(unset)))
	Phrases.View(Members, "field x", "", withoutValue(fieldDeclaration, unset))
}

// withoutValue is the meaning of a pattern that leaves out an initial value which is unset.
func withoutValue(declaration *notation.Form, none term.Term) notation.Meaning {
	return notation.Fn1(func(t term.Term) term.Term {
		if parts, ok := declaration.Parts(t); ok && term.Equal(parts[1], none) {
			return term.List{parts[0]}
		}
		return nil
	})
}

// A float is a binary64 number.
type float float64

func (float) Sort() *term.Sort { return floats }
func (x float) String() string { return ast.FormatFloat(float64(x)) }

// Equal compares numbers as terms, so that NaN is itself. The primitive same compares them as numbers.
func (x float) Equal(other term.Term) bool {
	y, ok := other.(float)
	return ok && math.Float64bits(float64(x)) == math.Float64bits(float64(y))
}

// A deferred is a method of a library, which is not lowered until it is first requested.
type deferred struct{ load func() term.Term }

func (*deferred) Sort() *term.Sort { return lambdas }
func (*deferred) String() string   { return "(library)" }

// Phrase returns a core term in the forms of [Phrases]. A mark leaves only its phrase, as the origin of its term.
// If a term has several marks around it, the outermost gives the origin.
func Phrase(t ast.Term) term.Term { return newConverter().phrase(t) }

// A converter makes phrases. It keeps the names of functions by their bodies, since the notation has no place for them.
type converter struct{ names map[term.Term]string }

func newConverter() converter { return converter{map[term.Term]string{}} }

func (c converter) phrase(t ast.Term) term.Term { return c.spelling(t) }

func (c converter) spelling(phrase ast.Term) *term.Node {
	switch t := phrase.(type) {
	case *ast.Mark:
		return c.spelling(t.Term).From(t.Phrase)
	case ast.Const:
		return constant.Of(constantValue(t))
	case ast.Var:
		return variable.Of(term.Name(t))
	case *ast.Assign:
		return assignment.Of(term.Name(t.Name), c.phrase(t.Value))
	case *ast.Let:
		return let.Of(term.ListOf(t.Bindings, c.bindingPhrase), c.phrase(t.Body))
	case ast.Seq:
		return sequence.Of(term.ListOf(t, c.phrase))
	case *ast.If:
		return conditional.Of(c.phrase(t.Test), c.phrase(t.Then), c.phrase(t.Else))
	case *ast.While:
		return loop.Of(c.phrase(t.Test), c.phrase(t.Body))
	case *ast.Lambda:
		body := c.phrase(t.Body)
		c.names[body] = t.Name
		return lambda.Of(term.ListOf(t.Parameters, name), body)
	case *ast.Apply:
		return application.Of(append(term.List{c.phrase(t.Function)}, term.ListOf(t.Arguments, c.phrase)...))
	case *ast.Prim:
		return primitive.Of(term.Name(t.Primitive.Name), term.ListOf(t.Arguments, c.phrase))
	case *ast.Label:
		return label.Of(term.Name(t.Name), c.phrase(t.Body))
	case *ast.Break:
		return breakTo.Of(term.Name(t.Label), c.phrase(t.Value))
	case *ast.Raise:
		if t.Origin != nil {
			return raiseFrom.Of(c.phrase(t.Value), c.phrase(t.Origin))
		}
		return raise.Of(c.phrase(t.Value))
	case *ast.Try:
		return try.Of(c.phrase(t.Body), term.Name(t.Name), c.phrase(t.Handler))
	case *ast.Finally:
		return finally.Of(c.phrase(t.Body), c.phrase(t.Cleanup))
	case *ast.Template:
		return template.Of(term.Name(t.Name), c.memberPhrases(t))
	case *ast.New:
		return creation.Of(c.phrase(t.Template))
	case *ast.Field:
		return field.Of(c.phrase(t.Object), term.Name(t.Name))
	case *ast.SetField:
		return setField.Of(c.phrase(t.Object), term.Name(t.Name), c.phrase(t.Value))
	case *ast.Request:
		return c.requestPhrase(t)
	}
	panic(fmt.Sprintf("no form for %T", phrase))
}

func name(text string) term.Term { return term.Name(text) }

func constantValue(c ast.Const) term.Term {
	switch c := c.(type) {
	case nil:
		return unset
	case ast.Bool:
		return term.Bool(c)
	case ast.Int:
		return term.Int(c)
	case ast.BigInt:
		return term.Integer(c.Value)
	case ast.Float:
		return float(c)
	case ast.String:
		return term.Text(c)
	}
	return unit
}

func (c converter) bindingPhrase(b ast.Binding) term.Term {
	if b.Value == nil {
		return binding.Of(term.Name(b.Name), constant.Of(unset))
	}
	return binding.Of(term.Name(b.Name), c.phrase(b.Value))
}

func (c converter) requestPhrase(q *ast.Request) *term.Node {
	var marked term.List
	if q.ReceiverLast {
		marked = append(marked, receiverLast)
	}
	if q.Inside {
		marked = append(marked, inside)
	}
	if q.AsTemplate {
		marked = append(marked, asTemplate)
	}
	receiver, arguments := c.phrase(q.Receiver), term.ListOf(q.Arguments, c.phrase)
	if q.Via != nil {
		return requestVia.Of(receiver, c.phrase(q.Via), term.Name(q.Name), arguments, marked)
	}
	return request.Of(receiver, term.Name(q.Name), arguments, marked)
}

// memberPhrases returns what a template reuses, and then its fields, its methods and its initialiser.
func (c converter) memberPhrases(t *ast.Template) term.List {
	members := term.ListOf(t.Parents, c.reusePhrase)
	for _, f := range t.Fields {
		members = append(members, fieldDeclaration.Of(term.Name(f.Name), constantValue(f.Default)))
	}
	members = append(members, term.ListOf(t.Methods, c.methodPhrase)...)
	if t.Initialiser != nil {
		members = append(members, initialiser.Of(c.phrase(t.Initialiser)))
	}
	return members
}

func (c converter) reusePhrase(r ast.Reuse) term.Term {
	changes := term.ListOf(r.Aliases, func(a ast.Alias) term.Term { return alias.Of(name(a.New), name(a.Old)) })
	for _, m := range r.Excludes {
		changes = append(changes, exclude.Of(term.Name(m)))
	}
	return reuse.Of(c.phrase(r.Template), changes)
}

func (c converter) methodPhrase(m ast.Method) term.Term {
	declared := method.Of(term.Name(m.Name), c.bodyPhrase(m.Body))
	if m.Priority == ast.Default {
		declared = byDefault.Of(declared)
	}
	if m.Priority == ast.Required {
		declared = required.Of(declared)
	}
	if m.Fresh {
		declared = fresh.Of(declared)
	}
	if m.Confidential {
		declared = confidential.Of(declared)
	}
	return declared
}

func (c converter) bodyPhrase(body ast.MethodBody) term.Term {
	switch b := body.(type) {
	case *ast.Lambda:
		return c.phrase(b)
	case *ast.Deferred:
		return &deferred{sync.OnceValue(func() term.Term { return c.phrase(b.Load()) })}
	case *ast.Primitive:
		return primitiveBody.Of(term.Name(b.Name))
	case ast.Reader:
		return reader.Of(term.Name(b))
	case ast.Writer:
		return writer.Of(term.Name(b))
	}
	return applier
}
