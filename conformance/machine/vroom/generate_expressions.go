package vroom

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/groo"
)

// evaluate leaves an expression's value on the stack for its type.
// One whose type is unknown reads a variable that is never set, so the code after it does not run.
func (g *generator) evaluate(expr ast.Expr) {
	switch e := expr.(type) {
	case *ast.Binary:
		g.binary(e)
	case *ast.Unary:
		g.unary(e)
	case *ast.Var, *ast.Attribute:
		g.variable(e)
	case *ast.Assign:
		g.assign(e)
	case *ast.Call:
		g.call(e)
	case *ast.Function:
		g.anonymous(e)
	case *ast.Paren:
		g.evaluate(e.Inner)
	case *ast.Int:
		g.integer(e, e.Value())
	case *ast.Float:
		g.encode(instruction{op: loadf, data: order.AppendUint64(nil, math.Float64bits(e.Value()))})
	case *ast.String:
		g.text(e)
	case *ast.Bool:
		g.emitWord(int(truth(e.Value)))
	default:
		panic(fmt.Sprintf("no code template for %T", expr))
	}
}

func (g *generator) integer(phrase source.Located, n *big.Int) {
	if !n.IsInt64() || !fitsWord(n.Int64()) {
		g.mark(phrase)
		g.refuse("this number %s", beyondWord)
	}
	g.emitWord(int(n.Int64()))
}

// text joins a literal from pieces if it is too long for one instruction.
func (g *generator) text(e *ast.String) {
	g.mark(e)
	for rest := e.Value; ; {
		piece := rest[:min(len(rest), maxOperand)]
		g.encode(instruction{op: loads, a: len(piece), data: []byte(piece)})
		if len(rest) < len(e.Value) {
			g.emit(sadd)
		}
		if rest = rest[len(piece):]; rest == "" {
			return
		}
	}
}

var (
	intOperators = map[string]opcode{
		"+": iadd, "-": isub, "*": imul, "/": idiv, "%": mod, "<<": shiftl, ">>": shiftr,
		"==": ieq, "!=": ineq, "<": ilt, "<=": ile, ">": igt, ">=": ige,
	}
	floatOperators = map[string]opcode{
		"+": fadd, "-": fsub, "*": fmul, "/": fdiv,
		"==": feq, "!=": fneq, "<": flt, "<=": fle, ">": fgt, ">=": fge,
	}
	stringOperators   = map[string]opcode{"+": sadd, "==": eqS, "!=": neqS}
	functionOperators = map[string]opcode{"==": eqF, "!=": neqF}
	objectOperators   = map[string]opcode{"==": eqR, "!=": neqR}
	valueOperators    = map[string]opcode{"&&": and, "||": or, "==": eq, "!=": neq}

	printers = map[string]opcode{"printi": printi, "printf": printf, "printb": printb, "prints": prints}
)

func operatorsOn(t check.Type) map[string]opcode {
	switch t.(type) {
	case *check.Function:
		return functionOperators
	case check.Class:
		return objectOperators
	}
	switch t {
	case check.Int:
		return intOperators
	case check.Float:
		return floatOperators
	case check.String:
		return stringOperators
	}
	return valueOperators
}

// binary is template 9.
func (g *generator) binary(e *ast.Binary) {
	g.evaluate(e.Left)
	g.evaluate(e.Right)
	g.mark(e)
	g.emit(operatorsOn(g.Types[e.Left])[e.Operator.Text])
}

// unary takes a negative numeral as a whole, since the least word has no negation.
func (g *generator) unary(e *ast.Unary) {
	if numeral, ok := e.Operand.(*ast.Int); ok {
		g.integer(e, new(big.Int).Neg(numeral.Value()))
		return
	}
	g.evaluate(e.Operand)
	g.mark(e)
	switch g.Types[e.Operand] {
	case check.Int:
		g.emit(ineg)
	case check.Float:
		g.emit(fneg)
	default:
		g.emit(not)
	}
}

func (g *generator) variable(e ast.Expr) {
	switch v := g.Uses[e]; v.Kind {
	case check.EnumObject:
		g.emitWord(0)
	case check.Label:
		g.label(e.(*ast.Attribute))
	case check.Library:
		g.borrow(v)
	default:
		g.pushHolder(e)
		g.mark(e)
		g.load(v)
	}
}

// label evaluates the enum only if that could have an effect.
func (g *generator) label(e *ast.Attribute) {
	if enum := g.Uses[e.Object]; enum == nil || enum.Kind != check.EnumObject {
		g.evaluate(e.Object)
		g.emit(epopV)
	}
	g.integer(e, g.Uses[e].Value)
}

// borrow makes a closure of a library function.
func (g *generator) borrow(v *check.Variable) {
	if !slices.Contains(g.borrowed, v) {
		g.borrowed = append(g.borrowed, v)
	}
	g.emit(pushNULL)
	g.emitTo(cfunc, g.entry(v))
}

// pushHolder pushes the frame or object in which a variable expression has its location.
func (g *generator) pushHolder(e ast.Expr) {
	if attribute, ok := e.(*ast.Attribute); ok {
		g.evaluate(attribute.Object)
	} else {
		g.pushFrame(g.slots[g.Uses[e]].level)
	}
}

// assign departs from template 8 to follow [VarAssignExpr]: the value comes before the target.
func (g *generator) assign(e *ast.Assign) {
	g.evaluate(e.Value)
	g.emit(choose(g.Types[e.Value], dupR, dupV))
	g.storeIn(e.Target)
}

// storeIn pops a value into a variable expression's location.
func (g *generator) storeIn(target ast.Expr) {
	g.pushHolder(target)
	if isReference(g.Types[target]) {
		g.emit(swapR)
	}
	g.store(g.Uses[target])
}

func (g *generator) call(e *ast.Call) {
	if v := g.Uses[e.Callee]; v != nil && v.Kind == check.Library {
		g.evaluate(e.Args[0])
		g.mark(e)
		g.emit(printers[v.Name])
		return
	}
	g.evaluate(e.Callee)
	var args size
	for _, arg := range e.Args {
		g.evaluate(arg)
		args.add(g.Types[arg])
	}
	g.mark(e)
	g.emitSized(call, args)
}

// anonymous is template 10.
func (g *generator) anonymous(e *ast.Function) {
	start, end, routine := new(label), new(label), g.routine
	g.emitTo(jump, end)
	g.begin(start, anonymousName, anonymousName, e)
	g.function(e.Params, e.Body)
	g.place(end)
	g.routine = routine
	g.mark(e)
	g.pushFrame(g.frames[e.Body[0]].level - 1)
	g.emitTo(cfunc, start)
}

const anonymousName = "anonymous function"
