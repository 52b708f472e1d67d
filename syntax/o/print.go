package o

import "github.com/sem-lang/sem/syntax"

// Print returns program text that parses to the same tree.
func Print(program *Program) string {
	p := &printer{}
	if len(program.Classes)+len(program.Procedures) > 0 {
		p.list("USING [", func() {
			for _, class := range program.Classes {
				p.class(class)
			}
			p.procedures("PROCEDURE ", program.Procedures)
		})
		p.Write(" ")
	}
	p.body("DO", program.Main)
	return p.String()
}

type printer struct{ syntax.Printer }

func (p *printer) list(opening string, items func()) {
	p.Write(opening)
	p.Indented(items)
	p.Write("]")
}

// body prints a command after the words that introduce it, and ends the line.
func (p *printer) body(words string, c Command) {
	p.Write(words, " ")
	p.command(c)
	p.EndLine()
}

func (p *printer) class(c *Class) {
	p.Write("CLASS ", c.Name.Text)
	syntax.Listed(&p.Printer, c.Parameters, p.declaration)
	if c.Parent != nil {
		p.Write(" SUBCLASSOF ", c.Parent.Text)
	}
	if len(c.Fields) > 0 {
		p.Write(" FIELDS ")
		syntax.Separated(&p.Printer, c.Fields, " ", p.declaration)
	}
	p.Write(" INIT ")
	p.command(c.Init)
	if len(c.Methods) > 0 {
		p.list(" [", func() { p.procedures("METHOD ", c.Methods) })
	}
	p.EndLine()
}

func (p *printer) procedures(keyword string, procedures []*Procedure) {
	for _, procedure := range procedures {
		p.Write(keyword, procedure.Name.Text)
		syntax.Listed(&p.Printer, procedure.Parameters, p.declaration)
		if procedure.Result != nil {
			p.Write(" RETURNS ")
			p.declaration(procedure.Result)
		}
		if len(procedure.Subprocedures) > 0 {
			p.list(" USING [", func() { p.procedures("PROCEDURE ", procedure.Subprocedures) })
		}
		p.body("", procedure.Body)
	}
}

func (p *printer) declaration(d *Declaration) { p.Write(d.Type(), " ", d.Name.Text) }

func (p *printer) command(command Command) {
	switch c := command.(type) {
	case *Declaration:
		p.declaration(c)
	case *Assign:
		p.factor(c.Target)
		p.Write(" := ")
		p.expression(c.Value)
	case *CallCommand:
		p.Write("CALL ")
		p.factor(c.Call)
	case *Read:
		p.Write("READ ", c.Target.Name)
	case *Block:
		p.block(c)
	case *If:
		p.guarded("IF ", c.Test, " THEN ", c.Body)
	case *While:
		p.guarded("WHILE ", c.Test, " DO ", c.Body)
	case *PrintInteger:
		p.Write("PRINTI ")
		p.expression(c.Value)
	case *PrintString:
		p.printString(c)
	case *Error:
		p.Write("ERROR")
	}
}

func (p *printer) block(b *Block) {
	p.Write("{")
	syntax.Lines(&p.Printer, b.Body, "", p.command)
	p.Write("}")
}

func (p *printer) guarded(before string, test Condition, between string, body Command) {
	p.Write(before)
	p.condition(test)
	p.Write(between)
	p.command(body)
}

func (p *printer) printString(c *PrintString) {
	keyword := "PRINTS"
	if c.Newline {
		keyword = "PRINTLNS"
	}
	p.Write(keyword, ` "`, c.Text, `"`)
}

func (p *printer) condition(condition Condition) {
	switch c := condition.(type) {
	case *Not:
		p.Write("NOT ")
		p.condition(c.Operand)
	case *Comparison:
		p.expression(c.Left)
		p.Write(" ", c.Relation, " ")
		p.expression(c.Right)
	}
}

func (p *printer) expression(e *Expression) {
	p.Write(e.Sign)
	p.term(e.First)
	for _, next := range e.Rest {
		p.Write(" ", next.Operator, " ")
		p.term(next.Term)
	}
}

func (p *printer) term(t *Term) {
	p.factor(t.First)
	for _, next := range t.Rest {
		p.Write(" ", next.Operator, " ")
		p.factor(next.Factor)
	}
}

func (p *printer) factor(factor Factor) {
	switch f := factor.(type) {
	case *Var:
		p.Write(f.Name)
	case *Field:
		p.Write(f.Object.Name, ".", f.Name.Text)
	case *ProcedureCall:
		p.invocation(f.Name.Text, f.Arguments)
	case *MethodCall:
		p.invocation(f.Receiver.Name+"."+f.Name.Text, f.Arguments)
	case *New:
		p.invocation(f.Class.Text, f.Arguments)
	case *Integer:
		p.Write(f.Digits)
	case *Group:
		p.Parenthesised(true, func() { p.expression(f.Inner) })
	}
}

func (p *printer) invocation(callee string, arguments []*Expression) {
	p.Write(callee)
	syntax.Listed(&p.Printer, arguments, p.expression)
}
