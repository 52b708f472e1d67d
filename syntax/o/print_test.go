package o_test

import (
	"testing"

	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/syntaxtest"
)

func TestPrintThenParse(t *testing.T) {
	g := trees{syntaxtest.NewDraw()}
	for range effort.Pick(25, 150) {
		program := &o.Program{
			Classes: syntaxtest.Some(g.Draw, 0, g.class), Procedures: g.procedures(2), Main: g.command(3),
		}
		parser.RoundTrip(t, program, o.Print)
	}
}

// trees draws any tree that the grammar allows, well typed or not.
type trees struct{ syntaxtest.Draw }

func (g trees) name() syntax.Name      { return syntax.Name{Text: g.OneOf("x", "this", "iF", "aDO")} }
func (g trees) className() syntax.Name { return syntax.Name{Text: g.OneOf("A", "DOOR", "Int")} }
func (g trees) variable() *o.Var       { return &o.Var{Name: g.name().Text} }

func (g trees) optionalClass() *syntax.Name {
	return syntaxtest.Optional(g.Draw, func() *syntax.Name { return new(g.className()) })
}

func (g trees) declaration() *o.Declaration {
	return &o.Declaration{Class: g.optionalClass(), Name: g.name()}
}

func (g trees) declarations() []*o.Declaration { return syntaxtest.Some(g.Draw, 0, g.declaration) }

func (g trees) class() *o.Class {
	return &o.Class{
		Name: g.className(), Parameters: g.declarations(), Parent: g.optionalClass(),
		Fields: g.declarations(), Init: g.command(1), Methods: g.procedures(2),
	}
}

func (g trees) procedures(depth int) []*o.Procedure {
	if depth == 0 {
		return nil
	}
	return syntaxtest.Some(g.Draw, 0, func() *o.Procedure {
		return &o.Procedure{
			Name: g.name(), Parameters: g.declarations(), Result: syntaxtest.Optional(g.Draw, g.declaration),
			Subprocedures: g.procedures(depth - 1), Body: g.command(1),
		}
	})
}

func (g trees) command(depth int) o.Command {
	if depth == 0 {
		return g.basicCommand()
	}
	part := func() o.Command { return g.command(depth - 1) }
	switch g.OneOf("block", "if", "while", "basic") {
	case "block":
		return &o.Block{Body: syntaxtest.Some(g.Draw, 1, part)}
	case "if":
		return &o.If{Test: g.condition(), Body: part()}
	case "while":
		return &o.While{Test: g.condition(), Body: part()}
	}
	return g.basicCommand()
}

func (g trees) basicCommand() o.Command {
	switch g.OneOf("declare", "assign", "call", "read", "integer", "string", "error") {
	case "declare":
		return g.declaration()
	case "assign":
		return &o.Assign{Target: g.reference(), Value: g.expression(1)}
	case "call":
		return &o.CallCommand{Call: g.call(1)}
	case "read":
		return &o.Read{Target: g.variable()}
	case "integer":
		return &o.PrintInteger{Value: g.expression(2)}
	case "string":
		return &o.PrintString{Text: g.OneOf("", `\`, "a\n  b\n", "é }"), Newline: g.Either()}
	}
	return &o.Error{}
}

func (g trees) condition() o.Condition {
	if g.Either() {
		return &o.Not{Operand: g.condition()}
	}
	return &o.Comparison{Relation: g.OneOf("=", "<", ">"), Left: g.expression(0), Right: g.expression(0)}
}

func (g trees) expression(depth int) *o.Expression {
	addition := func() *o.Addition { return &o.Addition{Operator: g.OneOf("+", "-"), Term: g.term(0)} }
	return &o.Expression{Sign: g.OneOf("", "+", "-"), First: g.term(depth), Rest: syntaxtest.Some(g.Draw, 0, addition)}
}

func (g trees) term(depth int) *o.Term {
	multiplication := func() *o.Multiplication {
		return &o.Multiplication{Operator: g.OneOf("*", "/"), Factor: g.factor(0)}
	}
	return &o.Term{First: g.factor(depth), Rest: syntaxtest.Some(g.Draw, 0, multiplication)}
}

func (g trees) factor(depth int) o.Factor {
	switch form := g.OneOf("call", "new", "group", "integer"); {
	case form == "call":
		return g.call(depth)
	case form == "new":
		return &o.New{Class: g.className(), Arguments: g.arguments(depth)}
	case form == "group" && depth > 0:
		return &o.Group{Inner: g.expression(depth - 1)}
	}
	return &o.Integer{Digits: g.OneOf("0", "007", "123456789012345678901234567890")}
}

func (g trees) call(depth int) o.Call {
	switch g.OneOf("procedure", "method", "reference") {
	case "procedure":
		return &o.ProcedureCall{Name: g.name(), Arguments: g.arguments(depth)}
	case "method":
		return &o.MethodCall{Receiver: g.variable(), Name: g.name(), Arguments: g.arguments(depth)}
	}
	return g.reference()
}

func (g trees) reference() o.Reference {
	if g.Either() {
		return &o.Field{Object: g.variable(), Name: g.name()}
	}
	return g.variable()
}

func (g trees) arguments(depth int) []*o.Expression {
	if depth == 0 {
		return nil
	}
	return syntaxtest.Some(g.Draw, 0, func() *o.Expression { return g.expression(depth - 1) })
}
