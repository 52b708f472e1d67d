package groo

import (
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// Print returns program text that parses to the same tree. A tree that was not
// parsed gains a Paren wherever precedence needs one.
func Print(program *Program) string {
	p := &printer{Printer: syntax.Printer{Layout: true}}
	for _, decl := range program.Decls {
		p.BlankLine()
		switch d := decl.(type) {
		case *Class:
			p.class(d)
		case *Enum:
			p.Write("enum ", d.Name.Text)
			lines(p, d.Labels, p.label)
		}
	}
	return p.String()
}

type printer struct {
	syntax.Printer
	rest
}

// A rest describes what follows the phrase that is being printed.
type rest struct {
	midLine bool // there is more on the line, which leaves no room for an indented block
	next    int  // the level of the operator that follows, or openLevel
}

// lines prints a colon and an indented list.
func lines[Item any](p *printer, items []Item, printItem func(Item)) {
	p.Write(":")
	syntax.Lines(&p.Printer, items, "", printItem)
}

// before prints a part of a line that more follows: an operator of some level, or else punctuation.
func (p *printer) before(next int, part func()) {
	outer := p.rest
	p.rest = rest{midLine: true, next: next}
	part()
	p.rest = outer
}

func (p *printer) class(c *Class) {
	p.Write("class ", c.Name.Text)
	if c.Parent != nil {
		p.Write(" extends ", c.Parent.Text)
	}
	lines(p, c.Members, p.member)
}

func (p *printer) label(l *Label) {
	p.Write(l.Name.Text)
	if l.Value != nil {
		p.Write(" = ", l.Value.Digits)
	}
}

func (p *printer) member(member Member) {
	switch m := member.(type) {
	case *Field:
		p.typed(m.Type, m.Name)
		p.optional(" = ", m.Init)
	case *Method:
		p.typed(m.Result, m.Name)
		p.params(m.Params)
		p.block(m.Body)
	}
}

func (p *printer) typed(t Type, name syntax.Name) {
	p.annotation(t)
	p.Write(" ", name.Text)
}

func (p *printer) params(params []*Param) {
	syntax.Listed(&p.Printer, params, func(x *Param) { p.typed(x.Type, x.Name) })
}

func (p *printer) annotation(annotation Type) {
	switch t := annotation.(type) {
	case *SimpleType:
		p.Write(t.Name)
	case *TupleType:
		p.Parenthesised(true, func() { syntax.Separated(&p.Printer, t.Elements, ", ", p.annotation) })
	case *FunctionType:
		_, nested := t.From.(*FunctionType)
		p.Parenthesised(nested, func() { p.annotation(t.From) })
		p.Write(" -> ")
		p.annotation(t.To)
	}
}

func (p *printer) block(body []Stmt) {
	if !p.midLine {
		lines(p, body, p.stmt)
		return
	}
	p.Write(": ")
	syntax.Separated(&p.Printer, body, "; ", p.stmt) // No text has more than one statement here.
}

func (p *printer) stmt(stmt Stmt) {
	switch s := stmt.(type) {
	case *DeclStmt:
		p.declStmt(s)
	case *ExprStmt:
		p.expr(s.Expr)
	case *If:
		p.guarded("if ", s.Test, s.Then)
		p.otherwise(s.Else)
	case *While:
		p.guarded("while ", s.Test, s.Body)
	case *Return:
		p.Write("return")
		p.optional(" ", s.Value)
	}
}

func (p *printer) declStmt(s *DeclStmt) {
	p.Write("var ")
	last := len(s.Decls) - 1
	for _, d := range s.Decls[:last] {
		p.before(openLevel, func() { p.varDecl(d) })
		p.Write(", ")
	}
	p.varDecl(s.Decls[last])
}

func (p *printer) varDecl(d *VarDecl) {
	p.Write(d.Name.Text)
	p.optional(" = ", d.Init)
}

func (p *printer) guarded(keyword string, test Expr, body []Stmt) {
	p.Write(keyword)
	p.before(openLevel, func() { p.expr(test) })
	p.block(body)
}

func (p *printer) otherwise(body []Stmt) {
	if body == nil {
		return
	}
	if p.midLine {
		p.Write(" ")
	}
	p.Write("else")
	p.block(body)
}

// optional prints an expression, if there is one, after the words that introduce it.
func (p *printer) optional(words string, e Expr) {
	if e != nil {
		p.Write(words)
		p.expr(e)
	}
}

var escaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\t", `\t`, "\n", `\n`)

var truthValues = map[bool]string{true: "True", false: "False"}

func (p *printer) expr(expr Expr) {
	switch e := expr.(type) {
	case *Binary:
		p.leading(e.Left, level(e))
		p.Write(" ", e.Operator.Text, " ")
		p.trailing(e.Right, level(e)+1)
	case *Unary:
		p.Write(strings.Replace(e.Operator.Text, "not", "not ", 1))
		p.trailing(e.Operand, level(e))
	case *Var:
		p.Write(e.Name)
	case *Attribute:
		p.leading(e.Object, suffixLevel)
		p.Write(".", e.Name.Text)
	case *Assign:
		p.leading(e.Target, suffixLevel)
		p.optional(" = ", e.Value)
	case *Call:
		p.leading(e.Callee, suffixLevel)
		p.parenthesised(e.Args...)
	case *Function:
		p.params(e.Params)
		p.Write(" -> ")
		p.annotation(e.Result)
		p.block(e.Body)
	case *Paren:
		p.parenthesised(e.Inner)
	case *Int:
		p.Write(e.Digits)
	case *Float:
		p.Write(e.Digits)
	case *String:
		p.Write(`"`, escaper.Replace(e.Value), `"`)
	case *Bool:
		p.Write(truthValues[e.Value])
	}
}

func (p *printer) parenthesised(list ...Expr) {
	p.before(openLevel, func() { syntax.Listed(&p.Printer, list, p.expr) })
}

// leading prints an operand that an operator of some level follows.
func (p *printer) leading(e Expr, operator int) {
	if level(e) < operator {
		p.parenthesised(e)
		return
	}
	p.before(operator, func() { p.expr(e) })
}

// trailing prints the last operand of an operator.
// A loose prefix form can stand there bare, unless it would take in what follows.
func (p *printer) trailing(e Expr, least int) {
	switch e.(type) {
	case *Unary, *Function:
		least = p.next
	}
	if level(e) < least {
		p.parenthesised(e)
		return
	}
	p.expr(e)
}

func level(expr Expr) int {
	switch e := expr.(type) {
	case *Assign, *Function:
		return openLevel
	case *Binary:
		return precedence[e.Operator.Text]
	case *Unary:
		if isNot(e.Operator.Text) {
			return notLevel
		}
		return minusLevel
	}
	return suffixLevel
}
