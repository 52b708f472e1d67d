package tard

import (
	"strconv"

	"github.com/sem-lang/sem/syntax"
)

// The levels of binding beyond those of the binary operators.
const (
	openLevel  = 0 // assignment, if and while, which take in everything to their right
	signLevel  = 6
	notLevel   = 7
	valueLevel = 8
)

// Print returns program text that parses to the same tree.
func Print(program *Program) string {
	p := &printer{}
	for _, f := range program.Functions {
		p.BlankLine()
		p.Write(f.Result.String(), " ", f.Name.Text, "() ")
		p.block(f.Body)
	}
	p.EndLine()
	return p.String()
}

type printer struct{ syntax.Printer }

func (p *printer) block(e *Block) {
	p.Write("{")
	if len(e.Statements) > 0 {
		p.Indented(func() {
			for _, s := range e.Statements {
				p.statement(s)
			}
		})
	}
	p.Write("}")
}

func (p *printer) statement(statement Statement) {
	switch s := statement.(type) {
	case *Declaration:
		p.Write(s.Type.String(), " ", s.Name.Text)
	case Expr:
		p.expr(s)
	}
	p.Write(";")
	p.EndLine()
}

func (p *printer) expr(expr Expr) {
	switch e := expr.(type) {
	case *Block:
		p.block(e)
	case *Assign:
		p.Write(e.Target.Name, " = ")
		p.expr(e.Value)
	case *Read:
		p.headed("read", syntax.Map(e.Targets, func(x *Var) Expr { return x })...)
	case *Write:
		p.headed("write", e.Arguments...)
	case *If:
		p.conditional(e)
	case *While:
		p.headed("while ", e.Test)
		p.Write(" ")
		p.expr(e.Body)
	case *Unary:
		p.Write(e.Operator)
		p.operand(e.Operand, notLevel)
	case *Binary:
		p.binary(e)
	case *Var:
		p.Write(e.Name)
	case *Int:
		p.Write(e.Digits)
	case *Bool:
		p.Write(strconv.FormatBool(e.Value))
	case *Char:
		p.Write("'", e.Value, "'")
	case *String:
		p.Write(`"`, escape(e.Value), `"`)
	}
}

// headed prints a keyword and a list in parentheses.
func (p *printer) headed(keyword string, list ...Expr) {
	p.Write(keyword)
	syntax.Listed(&p.Printer, list, p.expr)
}

func (p *printer) conditional(e *If) {
	p.headed("if ", e.Test)
	p.Write(" ")
	p.Parenthesised(e.Else != nil && takesElse(e.Then), func() { p.expr(e.Then) })
	if e.Else != nil {
		p.Write(" else ")
		p.expr(e.Else)
	}
}

// takesElse reports whether an else after an expression would belong to an if inside it.
func takesElse(expr Expr) bool {
	switch e := expr.(type) {
	case *If:
		return e.Else == nil || takesElse(e.Else)
	case *While:
		return takesElse(e.Body)
	case *Assign:
		return takesElse(e.Value)
	}
	return false
}

func (p *printer) binary(e *Binary) {
	left := level(e)
	if left < precedence["+"] {
		left++ // Only arithmetic chains.
	}
	p.operand(e.Left, left)
	p.Write(" ", e.Operator.Text, " ")
	p.operand(e.Right, level(e)+1)
}

func (p *printer) operand(e Expr, least int) {
	p.Parenthesised(level(e) < least, func() { p.expr(e) })
}

func level(expr Expr) int {
	switch e := expr.(type) {
	case *Assign, *If, *While:
		return openLevel
	case *Binary:
		return precedence[e.Operator.Text]
	case *Unary:
		if e.Operator == "!" {
			return notLevel
		}
		return signLevel
	}
	return valueLevel
}
