package cool

import (
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// The levels of binding beyond those of the binary operators.
const (
	openLevel    = 0 // assignment, let and not, which take in everything to their right
	prefixLevel  = 4
	primaryLevel = 5
)

// Print returns program text that parses to the same tree.
func Print(program *Program) string {
	p := &printer{edition: program.Edition}
	for _, class := range program.Classes {
		p.BlankLine()
		p.class(class)
	}
	p.EndLine()
	return p.String()
}

type printer struct {
	syntax.Printer
	edition Edition
}

func (p *printer) class(c *Class) {
	p.Write("class ", c.Name.Text)
	if c.Parent != nil {
		p.Write(" inherits ", c.Parent.Text)
	}
	p.Write(" {")
	syntax.Lines(&p.Printer, c.Features, ";", p.feature)
	p.Write("};")
}

func (p *printer) feature(feature Feature) {
	switch f := feature.(type) {
	case *Attribute:
		p.declaration(f.Name, f.Type, f.Init)
	case *Method:
		p.Write(f.Name.Text)
		syntax.Listed(&p.Printer, f.Formals, func(f *Formal) { p.declaration(f.Name, f.Type, nil) })
		p.Write(" : ", f.Result.Text)
		p.after(" { ", f.Body)
		p.Write(" }")
	}
}

func (p *printer) declaration(name, declared syntax.Name, init Expr) {
	p.Write(name.Text, " : ", declared.Text)
	if init != nil {
		p.after(" <- ", init)
	}
}

// after prints an expression after the words that introduce it.
func (p *printer) after(words string, e Expr) {
	p.Write(words)
	p.expr(e)
}

func (p *printer) expr(expr Expr) {
	switch e := expr.(type) {
	case *Assign:
		p.after(e.Name.Text+" <- ", e.Value)
	case *Dispatch:
		p.dispatch(e)
	case *If:
		p.after("if ", e.Test)
		p.after(" then ", e.Then)
		p.after(" else ", e.Else)
		p.Write(" fi")
	case *While:
		p.after("while ", e.Test)
		p.after(" loop ", e.Body)
		p.Write(" pool")
	case *Block:
		p.block(e)
	case *Let:
		p.Write("let ")
		syntax.Separated(&p.Printer, e.Bindings, ", ", func(b *Binding) { p.declaration(b.Name, b.Type, b.Init) })
		p.after(" in ", e.Body)
	case *Case:
		p.caseOf(e)
	case *New:
		p.Write("new ", e.Type.Text)
	case *Unary:
		p.unary(e)
	case *Binary:
		p.binary(e)
	case *Var:
		p.Write(e.Name)
	case *Int:
		p.Write(e.Digits)
	case *String:
		p.Write(`"`, p.spelling(e), `"`)
	case *Bool:
		p.Write(strconv.FormatBool(e.Value))
	}
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\b", `\b`, "\t", `\t`, "\n", `\n`, "\f", `\f`)

func (p *printer) spelling(e *String) string {
	if p.edition == Virginia {
		return e.Value
	}
	return escaper.Replace(e.Value)
}

func (p *printer) dispatch(e *Dispatch) {
	if e.Receiver != nil {
		_, isNew := e.Receiver.(*New)
		p.Parenthesised(isNew, func() { p.operand(e.Receiver, primaryLevel) })
		if e.Static != nil {
			p.Write("@", e.Static.Text)
		}
		p.Write(".")
	}
	p.Write(e.Method.Text)
	syntax.Listed(&p.Printer, e.Arguments, p.expr)
}

func (p *printer) block(e *Block) {
	p.Write("{")
	syntax.Lines(&p.Printer, e.Body, ";", p.expr)
	p.Write("}")
}

func (p *printer) caseOf(e *Case) {
	p.after("case ", e.Subject)
	p.Write(" of")
	syntax.Lines(&p.Printer, e.Branches, ";", func(branch *Branch) {
		p.declaration(branch.Name, branch.Type, nil)
		p.after(" => ", branch.Body)
	})
	p.Write("esac")
}

func (p *printer) unary(e *Unary) {
	p.Write(e.Operator)
	if e.Operator != "~" {
		p.Write(" ")
	}
	p.operand(e.Operand, level(e))
}

func (p *printer) binary(e *Binary) {
	left := level(e)
	if left == precedence["="] {
		left++ // Comparisons do not associate.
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
	case *Assign, *Let:
		return openLevel
	case *Binary:
		return precedence[e.Operator.Text]
	case *Unary:
		if e.Operator == "not" {
			return openLevel
		}
		return prefixLevel
	}
	return primaryLevel
}
