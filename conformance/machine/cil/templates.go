package cil

import (
	"fmt"
	"strconv"

	ast "github.com/sem-lang/sem/syntax/tard"
)

// expr evaluates an expression, and leaves its value on the stack only if that is wanted.
func (m *method) expr(e ast.Expr, wanted bool) {
	m.evaluate(e)
	if !wanted && m.hasValue(e) {
		m.emit(-1, "pop")
	}
}

func (m *method) hasValue(e ast.Expr) bool { return m.Types[e] != ast.VoidType }

func (m *method) evaluate(expr ast.Expr) {
	switch e := expr.(type) {
	case *ast.Int:
		m.constant(int(e.Value()))
	case *ast.Bool:
		m.boolean(e.Value)
	case *ast.Char:
		m.constant(int(e.Value[0]))
	case *ast.String:
		m.emit(+1, "ldstr", quote(e.Value))
	case *ast.Var:
		m.load(e)
	case *ast.Assign:
		m.assign(e)
	case *ast.Block:
		m.block(e)
	case *ast.Read:
		m.read(e)
	case *ast.Write:
		m.write(e)
	case *ast.If:
		m.conditional(e)
	case *ast.While:
		m.loop(e)
	case *ast.Unary:
		m.unary(e)
	case *ast.Binary:
		m.binary(e)
	default:
		panic(fmt.Sprintf("no template for %T", expr))
	}
}

func (m *method) constant(n int) { m.emit(+1, "ldc.i4", strconv.Itoa(n)) }

func (m *method) boolean(b bool) {
	if b {
		m.constant(1)
	} else {
		m.constant(0)
	}
}

func (m *method) load(x *ast.Var)  { m.emit(+1, "ldloc", m.locals[m.Variables[x]]) }
func (m *method) store(x *ast.Var) { m.emit(-1, "stloc", m.locals[m.Variables[x]]) }

// assign is template 5.1.6.
func (m *method) assign(e *ast.Assign) {
	m.evaluate(e.Value)
	m.store(e.Target)
	m.load(e.Target)
}

// block is template 5.1.3. A declaration has no code.
func (m *method) block(e *ast.Block) {
	last := e.Last()
	for _, statement := range e.Statements {
		if s, ok := statement.(ast.Expr); ok {
			m.emit(0, "// line", strconv.Itoa(s.Where().File.LineOf(s.Where().Start)))
			m.expr(s, s == last)
		}
	}
}

var readers = map[ast.Type]string{
	ast.BoolType: "ReadBool", ast.CharType: "ReadChar", ast.IntType: "ReadInt", ast.StringType: "ReadLine",
}

// read is template 5.1.7.
func (m *method) read(e *ast.Read) {
	for _, x := range e.Targets {
		t := m.Variables[x].Type
		m.emit(+1, "call", typeNames[t], "Runtime::"+readers[t]+"()")
		if m.hasValue(e) {
			m.emit(+1, "dup")
		}
		m.store(x)
	}
}

// write is template 5.1.8.
func (m *method) write(e *ast.Write) {
	for _, argument := range e.Arguments {
		m.evaluate(argument)
		if m.hasValue(e) {
			m.emit(+1, "dup")
		}
		m.emit(-1, "call void [mscorlib]System.Console::WriteLine("+typeNames[m.Types[argument]]+")")
	}
}

// conditional is template 5.1.9.
func (m *method) conditional(e *ast.If) {
	otherwise, end := m.labelPair("else", "skip_else")
	m.evaluate(e.Test)
	m.emit(-1, "brfalse", otherwise)
	height := m.stack
	m.expr(e.Then, m.hasValue(e))
	m.emit(height-m.stack, "br", end)
	m.place(otherwise)
	m.expr(e.Else, m.hasValue(e))
	m.place(end)
}

// loop is template 5.1.10.
func (m *method) loop(e *ast.While) {
	start, end := m.labelPair("while", "while_end")
	m.place(start)
	m.evaluate(e.Test)
	m.emit(-1, "brfalse", end)
	m.expr(e.Body, false)
	m.emit(0, "br", start)
	m.place(end)
}

// unary is the second template of 5.1.5.
func (m *method) unary(e *ast.Unary) {
	m.evaluate(e.Operand)
	switch e.Operator {
	case "-":
		m.emit(0, "neg")
	case "!":
		m.complement()
	}
}

// complement compares with 0. The instruction not would flip every bit, and so leave true true.
func (m *method) complement() {
	m.constant(0)
	m.emit(-1, "ceq")
}

var (
	instructions = map[string]string{
		"+": "add", "-": "sub", "*": "mul", "/": "call int32 Runtime::Divide(int32, int32)",
		"&&": "and", "||": "or", "<": "clt", ">": "cgt", "==": "ceq",
	}
	opposites = map[string]string{">=": "<", "<=": ">", "!=": "=="}
)

// binary is the first template of 5.1.5.
func (m *method) binary(e *ast.Binary) {
	m.evaluate(e.Left)
	m.evaluate(e.Right)
	if opposite, found := opposites[e.Operator.Text]; found {
		m.emit(-1, instructions[opposite])
		m.complement()
		return
	}
	m.emit(-1, instructions[e.Operator.Text])
}
