package o

import (
	"cmp"
	"fmt"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
)

// phrases is the abstract syntax in which typing is written.
var phrases = notation.New(names)

var (
	_ = phrases.Variables(term.NewSort("sign", term.Names), "±")
	_ = phrases.Variables(term.NewSort("operator", term.Names), "op")
	_ = phrases.Variables(term.NewSort("printing keyword", term.Names), "print")

	calls           = phrases.Variables(term.NewSort("call"), "call")
	factors         = phrases.Variables(term.NewSort("factor"), "fac")
	multiplications = phrases.Variables(term.NewSort("operator with a factor"), "multiplication")
	terms           = phrases.Variables(term.NewSort("term"), "t")
	additions       = phrases.Variables(term.NewSort("signed term"), "addition")
	expressions     = phrases.Variables(term.NewSort("expression"), "e")
	conditions      = phrases.Variables(term.NewSort("condition"), "b")
	declarations    = phrases.Variables(term.NewSort("declaration"), "d")
	commands        = phrases.Variables(term.NewSort("command", declarations), "c")
	initialisers    = phrases.Variables(term.NewSort("initialiser"), "init")
	methods         = phrases.Variables(term.NewSort("method"), "method")
	procedures      = phrases.Variables(term.NewSort("procedure"), "procedure")
)

var (
	variable        = phrases.Form(calls, "x")
	fieldReference  = phrases.Form(calls, "o.f")
	procedureCall   = phrases.Form(calls, "p(e₁, …, eₙ)")
	methodCall      = phrases.Form(calls, "o.m(e₁, …, eₙ)")
	initialiserName = phrases.Form(procedureNames, "`INIT_`C")

	callFactor     = phrases.Form(factors, "CallFactor call")
	instantiation  = phrases.Form(factors, "C(e₁, …, eₙ)")
	constant       = phrases.Form(factors, "n")
	group          = phrases.Form(factors, "(e)")
	loneFactor     = phrases.Form(terms, "Term fac")
	product        = phrases.Form(terms, "fac multiplication₁ … multiplicationₙ")
	multiplication = phrases.Form(multiplications, "op fac")
	loneTerm       = phrases.Form(expressions, "+t")
	sum            = phrases.Form(expressions, "addition₁ … additionₙ")
	addition       = phrases.Form(additions, "± t")
	comparison     = phrases.Form(conditions, "e₁ op e₂")
	complement     = phrases.Form(conditions, "NOT b")

	declaration     = phrases.Form(declarations, "τ x")
	assignment      = phrases.Form(commands, "x := e")
	fieldAssignment = phrases.Form(commands, "o.f := e")
	callCommand     = phrases.Form(commands, "CALL call")
	read            = phrases.Form(commands, "READ x")
	block           = phrases.Form(commands, "{ c₁ … cₙ }")
	conditional     = phrases.Form(commands, "IF b THEN c")
	loop            = phrases.Form(commands, "WHILE b DO c")
	printInteger    = phrases.Form(commands, "PRINTI e")
	printString     = phrases.Form(commands, "print s")
	errorStop       = phrases.Form(commands, "ERROR")

	initialiser = phrases.Form(initialisers, "INIT c")
	method      = phrases.Form(methods, "METHOD m(d₁, …, dₙ) RETURNS τ r USING [ procedure₁ … procedureₘ ] c")
	procedure   = phrases.Form(procedures, "PROCEDURE p(d₁, …, dₙ) RETURNS τ r USING [ procedure₁ … procedureₘ ] c")
)

func initialiserPhrase(c *ast.Class) term.Term {
	return initialiser.Of(commandPhrase(c.Init)).From(source.Implied("INIT "+source.Phrase(c.Init), c.Init))
}

func methodPhrase(m *ast.Procedure) term.Term    { return routinePhrase(method, m) }
func procedurePhrase(p *ast.Procedure) term.Term { return routinePhrase(procedure, p) }

func routinePhrase(form *notation.Form, p *ast.Procedure) term.Term {
	resultType, result := returnParameter(p.Result)
	parameters := term.ListOf(p.Parameters, declarationPhrase)
	subprocedures := term.ListOf(p.Subprocedures, procedurePhrase)
	return form.Of(nameOf(p.Name), parameters, resultType, result, subprocedures, commandPhrase(p.Body)).From(p)
}

func declarationPhrase(d *ast.Declaration) term.Term { return commandPhrase(d) }

func commandPhrase(c ast.Command) term.Term { return spellCommand(c).From(c) }

func spellCommand(command ast.Command) *term.Node {
	switch c := command.(type) {
	case *ast.Declaration:
		return declaration.Of(typeOf(c), nameOf(c.Name))
	case *ast.Assign:
		if f, ok := c.Target.(*ast.Field); ok {
			return fieldAssignment.Of(term.Name(f.Object.Name), nameOf(f.Name), expressionPhrase(c.Value))
		}
		return assignment.Of(term.Name(c.Target.(*ast.Var).Name), expressionPhrase(c.Value))
	case *ast.CallCommand:
		return callCommand.Of(callPhrase(c.Call))
	case *ast.Read:
		return read.Of(term.Name(c.Target.Name))
	case *ast.Block:
		return block.Of(term.ListOf(c.Body, commandPhrase))
	case *ast.If:
		return conditional.Of(conditionPhrase(c.Test), commandPhrase(c.Body))
	case *ast.While:
		return loop.Of(conditionPhrase(c.Test), commandPhrase(c.Body))
	case *ast.PrintInteger:
		return printInteger.Of(expressionPhrase(c.Value))
	case *ast.PrintString:
		if c.Newline {
			return printString.Of(term.Name("PRINTLNS"), term.Text(c.Text))
		}
		return printString.Of(term.Name("PRINTS"), term.Text(c.Text))
	case *ast.Error:
		return errorStop.Of()
	}
	panic(fmt.Sprintf("no form for %T", command))
}

func conditionPhrase(condition ast.Condition) term.Term {
	if b, ok := condition.(*ast.Comparison); ok {
		return comparison.Of(expressionPhrase(b.Left), term.Name(b.Relation), expressionPhrase(b.Right)).From(b)
	}
	return complement.Of(conditionPhrase(condition.(*ast.Not).Operand)).From(condition)
}

func expressionPhrase(e *ast.Expression) term.Term {
	if e.Sign != "-" && len(e.Rest) == 0 {
		return loneTerm.Of(termPhrase(e.First)).From(e)
	}
	signed := term.List{addition.Of(term.Name(cmp.Or(e.Sign, "+")), termPhrase(e.First))}
	for _, next := range e.Rest {
		signed = append(signed, addition.Of(term.Name(next.Operator), termPhrase(next.Term)))
	}
	return sum.Of(signed).From(e)
}

func termPhrase(t *ast.Term) term.Term {
	if len(t.Rest) == 0 {
		return loneFactor.Of(factorPhrase(t.First)).From(t)
	}
	rest := term.ListOf(t.Rest, func(next *ast.Multiplication) term.Term {
		return multiplication.Of(term.Name(next.Operator), factorPhrase(next.Factor))
	})
	return product.Of(factorPhrase(t.First), rest).From(t)
}

func factorPhrase(factor ast.Factor) term.Term {
	switch f := factor.(type) {
	case ast.Call:
		return callFactor.Of(callPhrase(f)).From(f)
	case *ast.New:
		return instantiation.Of(nameOf(f.Class), term.ListOf(f.Arguments, expressionPhrase)).From(f)
	case *ast.Integer:
		return constant.Of(valueOf(f)).From(f)
	case *ast.Group:
		return group.Of(expressionPhrase(f.Inner)).From(f)
	}
	panic(fmt.Sprintf("no form for %T", factor))
}

func callPhrase(call ast.Call) term.Term {
	switch c := call.(type) {
	case *ast.Var:
		return variable.Of(term.Name(c.Name)).From(c)
	case *ast.Field:
		return fieldReference.Of(term.Name(c.Object.Name), nameOf(c.Name)).From(c)
	case *ast.ProcedureCall:
		return procedureCall.Of(nameOf(c.Name), term.ListOf(c.Arguments, expressionPhrase)).From(c)
	case *ast.MethodCall:
		arguments := term.ListOf(c.Arguments, expressionPhrase)
		return methodCall.Of(term.Name(c.Receiver.Name), nameOf(c.Name), arguments).From(c)
	}
	panic(fmt.Sprintf("no form for %T", call))
}
