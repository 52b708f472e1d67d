package cool

import (
	"fmt"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/cool"
)

// phrases is the abstract syntax, in which both typing and evaluation are written.
var phrases = notation.New()

var (
	types       = phrases.Variables(term.NewSort("type", term.Names), "T", "C", "P", "X")
	identifiers = phrases.Variables(term.NewSort("identifier", term.Names), "x", "a")
	methodNames = phrases.Variables(term.NewSort("method name", term.Names), "f")
	operators   = phrases.Variables(term.NewSort("operator", term.Names), "op")
	_           = phrases.Variables(term.Integers, "i", "k", "n")
	_           = phrases.Variables(term.Texts, "s")
	_           = phrases.Variables(term.Truths, "b")

	expressions  = phrases.Variables(term.NewSort("expression"), "e")
	branches     = phrases.Variables(term.NewSort("branch"), "branch")
	formals      = phrases.Variables(term.NewSort("formal"), "formal")
	features     = phrases.Variables(term.NewSort("feature"), "feature")
	declarations = phrases.Variables(term.NewSort("class declaration"), "class")
	programs     = phrases.Variables(term.NewSort("program"), "program")
)

var (
	variable       = phrases.Form(expressions, "x")
	integer        = phrases.Form(expressions, "i")
	text           = phrases.Form(expressions, "s")
	truePhrase     = phrases.Form(expressions, "true")
	falsePhrase    = phrases.Form(expressions, "false")
	assignment     = phrases.Form(expressions, "x <- e")
	creation       = phrases.Form(expressions, "new T")
	dispatch       = phrases.Form(expressions, "e₀.f(e₁, …, eₙ)")
	staticDispatch = phrases.Form(expressions, "e₀@T.f(e₁, …, eₙ)")
	conditional    = phrases.Form(expressions, "if e₁ then e₂ else e₃ fi")
	loop           = phrases.Form(expressions, "while e₁ loop e₂ pool")
	block          = phrases.Form(expressions, "{ e₁; …; eₙ; }")
	letInit        = phrases.Form(expressions, "let x : T <- e₁ in e₂")
	letNoInit      = phrases.Form(expressions, "let x : T in e")
	caseOf         = phrases.Form(expressions, "case e of branch₁; …; branchₙ; esac")
	binary         = phrases.Form(expressions, "e₁ op e₂")
	isVoid         = phrases.Form(expressions, "isvoid e")
	complement     = phrases.Form(expressions, "not e")
	negation       = phrases.Form(expressions, "~e")

	branch          = phrases.Form(branches, "x : T => e")
	formal          = phrases.Form(formals, "x : T")
	attributeInit   = phrases.Form(features, "x : T <- e")
	attributeNoInit = phrases.Form(features, "x : T")
	method          = phrases.Form(features, "f(formal₁, …, formalₙ) : T { e }")
	declaration     = phrases.Form(declarations, "`class` C inherits P { feature₁; …; featureₙ; }")
	wholeProgram    = phrases.Form(programs, "class₁; …; classₙ;")
)

var _ = []notation.Words{
	phrases.Names(types, "Object", "IO", "Int", "String", "Bool", "Main", ast.SelfType),
	phrases.Names(identifiers, ast.Self),
	phrases.Names(methodNames, "main"),
	phrases.Names(operators, "+", "-", "*", "/", "<", "<=", "="),
}

func classPhrase(c *ast.Class) term.Term {
	members := term.ListOf(c.Features, featurePhrase)
	return declaration.Of(term.Name(c.Name.Text), term.Name(c.Parent.Text), members).From(c)
}

func featurePhrase(feature ast.Feature) term.Term {
	if m, ok := feature.(*ast.Method); ok {
		parameters := term.ListOf(m.Formals, formalPhrase)
		return method.Of(term.Name(m.Name.Text), parameters, term.Name(m.Result.Text), phrase(m.Body)).From(m)
	}
	a := feature.(*ast.Attribute)
	if a.Init == nil {
		return attributeNoInit.Of(term.Name(a.Name.Text), term.Name(a.Type.Text)).From(a)
	}
	return attributeInit.Of(term.Name(a.Name.Text), term.Name(a.Type.Text), phrase(a.Init)).From(a)
}

func formalPhrase(f *ast.Formal) term.Term {
	return formal.Of(term.Name(f.Name.Text), term.Name(f.Type.Text)).From(f)
}

func branchPhrase(b *ast.Branch) term.Term {
	return branch.Of(term.Name(b.Name.Text), term.Name(b.Type.Text), phrase(b.Body)).From(b)
}

func phrase(e ast.Expr) term.Term { return spelling(e).From(e) }

func spelling(expr ast.Expr) *term.Node {
	switch e := expr.(type) {
	case *ast.Var:
		return variable.Of(term.Name(e.Name))
	case *ast.Int:
		value, _ := e.Value()
		return integer.Of(term.Int(value))
	case *ast.String:
		return text.Of(term.Text(e.Value))
	case *ast.Bool:
		if e.Value {
			return truePhrase.Of()
		}
		return falsePhrase.Of()
	case *ast.Assign:
		return assignment.Of(term.Name(e.Name.Text), phrase(e.Value))
	case *ast.New:
		return creation.Of(term.Name(e.Type.Text))
	case *ast.Dispatch:
		receiver, name, arguments := phrase(e.Receiver), term.Name(e.Method.Text), term.ListOf(e.Arguments, phrase)
		if e.Static != nil {
			return staticDispatch.Of(receiver, term.Name(e.Static.Text), name, arguments)
		}
		return dispatch.Of(receiver, name, arguments)
	case *ast.If:
		return conditional.Of(phrase(e.Test), phrase(e.Then), phrase(e.Else))
	case *ast.While:
		return loop.Of(phrase(e.Test), phrase(e.Body))
	case *ast.Block:
		return block.Of(term.ListOf(e.Body, phrase))
	case *ast.Let:
		x := e.Bindings[0]
		if x.Init == nil {
			return letNoInit.Of(term.Name(x.Name.Text), term.Name(x.Type.Text), phrase(e.Body))
		}
		return letInit.Of(term.Name(x.Name.Text), term.Name(x.Type.Text), phrase(x.Init), phrase(e.Body))
	case *ast.Case:
		return caseOf.Of(phrase(e.Subject), term.ListOf(e.Branches, branchPhrase))
	case *ast.Binary:
		return binary.Of(phrase(e.Left), term.Name(e.Operator.Text), phrase(e.Right))
	case *ast.Unary:
		forms := map[string]*notation.Form{"isvoid": isVoid, "not": complement, "~": negation}
		return forms[e.Operator].Of(phrase(e.Operand))
	}
	panic(fmt.Sprintf("no form for %T", expr))
}
