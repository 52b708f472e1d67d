package o

import (
	"cmp"
	"fmt"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
)

// resolved is the abstract syntax in which evaluation is written. Its p, m and f are what typing chose.
var resolved = notation.New(names)

var (
	runnableExpressions = resolved.Variables(term.NewSort("expression"), "e", "t", "call")
	runnableConditions  = resolved.Variables(term.NewSort("condition"), "b")
	runnableCommands    = resolved.Variables(term.NewSort("command"), "c")
	runnablePrograms    = resolved.Variables(term.NewSort("program"), "program")
	_                   = resolved.Variables(term.NewSort("class or procedure"), "definition")
)

var (
	runVariable      = resolved.Form(runnableExpressions, "x")
	runField         = resolved.Form(runnableExpressions, "o.f")
	runProcedure     = resolved.Form(runnableExpressions, "p(e₁, …, eₙ)")
	runMethod        = resolved.Form(runnableExpressions, "o.m(e₁, …, eₙ)")
	runInstantiation = resolved.Form(runnableExpressions, "C(e₁, …, eₙ)")
	runConstant      = resolved.Form(runnableExpressions, "n")
	runNegation      = resolved.Form(runnableExpressions, "-t")
	runComplement    = resolved.Form(runnableConditions, "NOT b")
	runOperators     = map[string]*notation.Form{
		"+": resolved.Form(runnableExpressions, "e₁ + e₂"),
		"-": resolved.Form(runnableExpressions, "e₁ - e₂"),
		"*": resolved.Form(runnableExpressions, "e₁ * e₂"),
		"/": resolved.Form(runnableExpressions, "e₁ / e₂"),
		"=": resolved.Form(runnableConditions, "e₁ = e₂"),
		"<": resolved.Form(runnableConditions, "e₁ < e₂"),
		">": resolved.Form(runnableConditions, "e₁ > e₂"),
	}

	runDeclaration     = resolved.Form(runnableCommands, "τ x")
	runAssignment      = resolved.Form(runnableCommands, "x := e")
	runFieldAssignment = resolved.Form(runnableCommands, "o.f := e")
	runCall            = resolved.Form(runnableCommands, "CALL call")
	runRead            = resolved.Form(runnableCommands, "READ x")
	runBlock           = resolved.Form(runnableCommands, "{ c₁ … cₙ }")
	runConditional     = resolved.Form(runnableCommands, "IF b THEN c")
	runLoop            = resolved.Form(runnableCommands, "WHILE b DO c")
	runPrintInteger    = resolved.Form(runnableCommands, "PRINTI e")
	runPrintString     = resolved.Form(runnableCommands, "PRINTS s")
	runPrintLine       = resolved.Form(runnableCommands, "PRINTLNS s")
	runError           = resolved.Form(runnableCommands, "ERROR")

	// The definitions are left out, since the metafunctions find them in the tables.
	runnableProgram = resolved.Form(runnablePrograms, "USING [ definition₁ … definitionₙ ] DO c")
)

// meaning returns what typing chose for a name in a phrase. If it chose nothing, as a changed rule may, that is the
// bare name, on which evaluation gets stuck.
func (p *program) meaning(phrase syntax.Node, name syntax.Name) term.Term {
	return cmp.Or[term.Term](p.chosen[phrase], nameOf(name))
}

func (p *program) whole() term.Term {
	return runnableProgram.Of(term.List{}, p.command(p.tree.Main)).From(source.Implied("program", p.tree))
}

// bodies returns the body of each routine, and those of its subprocedures.
func (p *program) bodies(routines []*ast.Procedure) (all term.List) {
	for _, r := range routines {
		all = append(all, p.command(r.Body), p.bodies(r.Subprocedures))
	}
	return all
}

func (p *program) command(c ast.Command) *term.Node { return p.spellCommand(c).From(c) }

func (p *program) spellCommand(command ast.Command) *term.Node {
	switch c := command.(type) {
	case *ast.Declaration:
		return runDeclaration.Of(typeOf(c), nameOf(c.Name))
	case *ast.Assign:
		if f, ok := c.Target.(*ast.Field); ok {
			return runFieldAssignment.Of(term.Name(f.Object.Name), p.meaning(c, f.Name), p.expression(c.Value))
		}
		return runAssignment.Of(term.Name(c.Target.(*ast.Var).Name), p.expression(c.Value))
	case *ast.CallCommand:
		return runCall.Of(p.factor(c.Call))
	case *ast.Read:
		return runRead.Of(term.Name(c.Target.Name))
	case *ast.Block:
		return runBlock.Of(term.ListOf(c.Body, func(inner ast.Command) term.Term { return p.command(inner) }))
	case *ast.If:
		return runConditional.Of(p.condition(c.Test), p.command(c.Body))
	case *ast.While:
		return runLoop.Of(p.condition(c.Test), p.command(c.Body))
	case *ast.PrintInteger:
		return runPrintInteger.Of(p.expression(c.Value))
	case *ast.PrintString:
		if c.Newline {
			return runPrintLine.Of(term.Text(c.Text))
		}
		return runPrintString.Of(term.Text(c.Text))
	case *ast.Error:
		return runError.Of()
	}
	panic(fmt.Sprintf("no form for %T", command))
}

func (p *program) condition(condition ast.Condition) term.Term {
	if b, ok := condition.(*ast.Comparison); ok {
		return runOperators[b.Relation].Of(p.expression(b.Left), p.expression(b.Right)).From(b)
	}
	return runComplement.Of(p.condition(condition.(*ast.Not).Operand)).From(condition)
}

// expression groups the terms to the left.
func (p *program) expression(e *ast.Expression) term.Term {
	left := p.term(e.First)
	if e.Sign == "-" {
		left = runNegation.Of(left).From(e.Through(e.First))
	}
	for _, next := range e.Rest {
		left = runOperators[next.Operator].Of(left, p.term(next.Term)).From(e.Through(next))
	}
	return left
}

// term groups the factors to the left.
func (p *program) term(t *ast.Term) term.Term {
	left := p.factor(t.First)
	for _, next := range t.Rest {
		left = runOperators[next.Operator].Of(left, p.factor(next.Factor)).From(t.Through(next))
	}
	return left
}

func (p *program) factor(factor ast.Factor) term.Term {
	switch f := factor.(type) {
	case *ast.Var:
		return runVariable.Of(term.Name(f.Name)).From(f)
	case *ast.Field:
		return runField.Of(term.Name(f.Object.Name), p.meaning(f, f.Name)).From(f)
	case *ast.ProcedureCall:
		return runProcedure.Of(p.meaning(f, f.Name), term.ListOf(f.Arguments, p.expression)).From(f)
	case *ast.MethodCall:
		arguments := term.ListOf(f.Arguments, p.expression)
		return runMethod.Of(term.Name(f.Receiver.Name), p.meaning(f, f.Name), arguments).From(f)
	case *ast.New:
		return runInstantiation.Of(nameOf(f.Class), term.ListOf(f.Arguments, p.expression)).From(f)
	case *ast.Integer:
		return runConstant.Of(valueOf(f)).From(f)
	case *ast.Group:
		return p.expression(f.Inner)
	}
	panic(fmt.Sprintf("no form for %T", factor))
}
