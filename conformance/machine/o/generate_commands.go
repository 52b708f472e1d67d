package o

import (
	"fmt"
	"math/big"

	ast "github.com/sem-lang/sem/syntax/o"
)

// command is section 7.1.5.
func (g *generator) command(command ast.Command) {
	switch c := command.(type) {
	case *ast.Declaration:
		g.emit(initialValue(g.Variables[c].Type), storeStack{g.declare(g.Variables[c])})
	case *ast.Assign:
		g.assign(c)
	case *ast.CallCommand:
		g.factor(c.Call)
	case *ast.Read:
		g.emitFor(c, read{})
		g.emit(storeStack{g.slot(c.Target)})
	case *ast.PrintInteger:
		g.expression(c.Value)
		g.emitFor(c, printInt{})
	case *ast.PrintString:
		g.printString(c)
	case *ast.Error:
		g.emitFor(c, halt{isError: true})
	case *ast.Block:
		g.scoped(c.Body...)
	case *ast.If:
		g.conditional(c)
	case *ast.While:
		g.loop(c)
	default:
		panic(fmt.Sprintf("no code layout for %T", command))
	}
}

func (g *generator) slot(x *ast.Var) int { return g.variables[g.Variables[x]] }

// assign is listings 7.14 and 7.16.
func (g *generator) assign(c *ast.Assign) {
	switch target := c.Target.(type) {
	case *ast.Var:
		g.expression(c.Value)
		g.emit(storeStack{g.slot(target)})
	case *ast.Field:
		g.emit(loadStack{g.slot(target.Object)})
		g.expression(c.Value)
		g.emitFor(c, storeHeap{g.fields[g.Fields[target]]})
	}
}

func (g *generator) printString(c *ast.PrintString) {
	if c.Newline {
		g.emitFor(c, printStrLn{c.Text})
	} else {
		g.emitFor(c, printStr{c.Text})
	}
}

// scoped frees the slots of what the commands declare.
func (g *generator) scoped(commands ...ast.Command) {
	outer := g.inScope
	for _, command := range commands {
		g.command(command)
	}
	g.inScope = outer
}

// conditional is listing 7.26.
func (g *generator) conditional(c *ast.If) {
	end := new(label)
	g.condition(c.Test)
	g.emit(jumpIfFalse{end})
	g.scoped(c.Body)
	g.place(end)
}

// loop is listing 7.28.
func (g *generator) loop(c *ast.While) {
	start, end := new(label), new(label)
	g.place(start)
	g.condition(c.Test)
	g.emit(jumpIfFalse{end})
	g.scoped(c.Body)
	g.emitFor(c, jump{start})
	g.place(end)
}

var operators = map[string]*operator{
	"=": equals, "<": smaller, ">": greater, "+": plus, "-": minus, "*": times, "/": divide,
}

// condition is section 7.1.7.
func (g *generator) condition(condition ast.Condition) {
	switch b := condition.(type) {
	case *ast.Comparison:
		g.expression(b.Left)
		g.expression(b.Right)
		g.emit(combineBinary{operators[b.Relation]})
	case *ast.Not:
		g.condition(b.Operand)
		g.emit(combineUnary{})
	}
}

// expression is listing 7.43: a leading minus subtracts the whole first term from 0.
func (g *generator) expression(e *ast.Expression) {
	if e.Sign == "-" {
		g.emit(pushInt{})
		g.term(e.First)
		g.emit(combineBinary{minus})
	} else {
		g.term(e.First)
	}
	for _, next := range e.Rest {
		g.term(next.Term)
		g.emitFor(e.Through(next), combineBinary{operators[next.Operator]})
	}
}

// term is listing 7.45.
func (g *generator) term(t *ast.Term) {
	g.factor(t.First)
	for _, next := range t.Rest {
		g.factor(next.Factor)
		g.emitFor(t.Through(next), combineBinary{operators[next.Operator]})
	}
}

// factor is sections 7.1.6 and 7.1.10.
func (g *generator) factor(factor ast.Factor) {
	switch f := factor.(type) {
	case *ast.Var:
		g.emit(loadStack{g.slot(f)})
	case *ast.Field:
		g.factor(f.Object)
		g.emitFor(f, loadHeap{g.fields[g.Fields[f]]})
	case *ast.ProcedureCall:
		g.emitFor(f, callProcedure{g.entry(g.Callees[f]), g.arguments(f.Arguments)})
	case *ast.New:
		g.emitFor(f, callProcedure{g.entry(g.Callees[f]), g.arguments(f.Arguments)})
	case *ast.MethodCall:
		g.factor(f.Receiver)
		g.emitFor(f, callMethod{g.methods[g.Callees[f]], g.arguments(f.Arguments)})
	case *ast.Integer:
		n, _ := new(big.Int).SetString(f.Digits, 10)
		g.emit(pushInt{wordOf(n)})
	case *ast.Group:
		g.expression(f.Inner)
	default:
		panic(fmt.Sprintf("no code layout for %T", factor))
	}
}

// arguments emits the code of each, and returns their number.
func (g *generator) arguments(list []*ast.Expression) int {
	for _, e := range list {
		g.expression(e)
	}
	return len(list)
}
