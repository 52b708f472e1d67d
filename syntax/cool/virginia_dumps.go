package cool

import (
	"bufio"
	"io"
	"strconv"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// Virginia's dumps have one item on each line. A name is its line and its text, and a list is its length and its items.

var (
	virginiaSymbols = map[string]string{
		"@": "at", ":": "colon", ",": "comma", "/": "divide", ".": "dot", "=": "equals", "<-": "larrow", "{": "lbrace",
		"<=": "le", "(": "lparen", "<": "lt", "-": "minus", "+": "plus", "=>": "rarrow", "}": "rbrace", ")": "rparen",
		";": "semi", "~": "tilde", "*": "times",
	}
	virginiaOperators = map[string]string{
		"+": "plus", "-": "minus", "*": "times", "/": "divide", "<": "lt", "<=": "le", "=": "eq",
		"~": "negate", "not": "not", "isvoid": "isvoid",
	}
)

// WriteVirginiaTokens writes a .cl-lex file. None of the tokens may be a lexical error.
func WriteVirginiaTokens(w io.Writer, tokens syntax.Tokens) error {
	d := &itemWriter{out: bufio.NewWriter(w)}
	for _, token := range tokens {
		d.line(token)
		switch token.Kind {
		case objectID:
			d.items("identifier", token.Text)
		case typeID:
			d.items("type", token.Text)
		case integer:
			d.integer(token.Text)
		case stringLiteral:
			d.items("string", token.Value)
		case syntax.Symbol:
			d.items(virginiaSymbols[token.Text])
		default:
			d.items(token.Text)
		}
	}
	return d.out.Flush()
}

// WriteVirginiaTree writes a desugared program as a .cl-ast file or, given the types of its expressions, as the last
// section of a .cl-type file. It shows the shorthands as they were written.
func WriteVirginiaTree(w io.Writer, program *Program, typeOf map[source.Located]string) error {
	d := &itemWriter{bufio.NewWriter(w), typeOf}
	list(d, program.Classes, d.class)
	return d.out.Flush()
}

type itemWriter struct {
	out    *bufio.Writer
	typeOf map[source.Located]string // nil to write no types
}

// items leaves a failure to the final Flush.
func (d *itemWriter) items(texts ...string) {
	for _, text := range texts {
		_, _ = d.out.WriteString(text + "\n")
	}
}

func (d *itemWriter) line(at source.Located) {
	span := at.Where()
	span.Poll()
	d.items(strconv.Itoa(span.File.LineOf(span.Start)))
}

func (d *itemWriter) names(names ...syntax.Name) {
	for _, name := range names {
		d.line(name)
		d.items(name.Text)
	}
}

func (d *itemWriter) integer(digits string) {
	value, _ := syntax.Int32(digits)
	d.items("integer", strconv.Itoa(int(value)))
}

func list[Item any](d *itemWriter, items []Item, write func(Item)) {
	d.items(strconv.Itoa(len(items)))
	for _, item := range items {
		write(item)
	}
}

func (d *itemWriter) class(c *Class) {
	d.names(c.Name)
	if c.Parent.Span == c.Name.Span { // Desugaring supplied it.
		d.items("no_inherits")
	} else {
		d.items("inherits")
		d.names(*c.Parent)
	}
	list(d, c.Features, d.feature)
}

func (d *itemWriter) feature(feature Feature) {
	switch f := feature.(type) {
	case *Attribute:
		d.declaration("attribute", f.Name, f.Type, f.Init)
	case *Method:
		d.items("method")
		d.names(f.Name)
		list(d, f.Formals, func(formal *Formal) { d.names(formal.Name, formal.Type) })
		d.names(f.Result)
		d.expr(f.Body)
	}
}

func (d *itemWriter) declaration(kind string, name, declared syntax.Name, init Expr) {
	if init == nil {
		d.items(kind + "_no_init")
		d.names(name, declared)
		return
	}
	d.items(kind + "_init")
	d.names(name, declared)
	d.expr(init)
}

// tagged writes a tag and then some expressions.
func (d *itemWriter) tagged(tag string, parts ...Expr) {
	d.items(tag)
	for _, part := range parts {
		d.expr(part)
	}
}

func (d *itemWriter) expr(expr Expr) {
	d.line(expr)
	if d.typeOf != nil {
		d.items(d.typeOf[expr])
	}
	switch e := expr.(type) {
	case *Assign:
		d.items("assign")
		d.names(e.Name)
		d.expr(e.Value)
	case *Dispatch:
		d.dispatch(e)
	case *If:
		d.tagged("if", e.Test, e.Then, e.Else)
	case *While:
		d.tagged("while", e.Test, e.Body)
	case *Block:
		d.items("block")
		list(d, e.Body, d.expr)
	case *Let:
		d.let(e)
	case *Case:
		d.tagged("case", e.Subject)
		list(d, e.Branches, func(branch *Branch) {
			d.names(branch.Name, branch.Type)
			d.expr(branch.Body)
		})
	case *New:
		d.items("new")
		d.names(e.Type)
	case *Unary:
		d.tagged(virginiaOperators[e.Operator], e.Operand)
	case *Binary:
		d.tagged(virginiaOperators[e.Operator.Text], e.Left, e.Right)
	case *Var:
		d.items("identifier")
		d.names(e.Identifier())
	case *Int:
		d.integer(e.Digits)
	case *String:
		d.items("string", e.Value)
	case *Bool:
		d.items(strconv.FormatBool(e.Value))
	}
}

func (d *itemWriter) dispatch(e *Dispatch) {
	switch receiver := e.Receiver.Where(); {
	case receiver.Start == receiver.End: // Desugaring supplied it.
		d.items("self_dispatch")
	case e.Static == nil:
		d.tagged("dynamic_dispatch", e.Receiver)
	default:
		d.tagged("static_dispatch", e.Receiver)
		d.names(*e.Static)
	}
	d.names(e.Method)
	list(d, e.Arguments, d.expr)
}

// let joins again the bindings that desugaring has split.
func (d *itemWriter) let(e *Let) {
	bindings := []*Binding{e.Bindings[0]}
	for {
		next, isLet := e.Body.(*Let)
		if !isLet || next.Written() == next.Span {
			break
		}
		e, bindings = next, append(bindings, next.Bindings[0])
	}
	d.items("let")
	list(d, bindings, func(b *Binding) { d.declaration("let_binding", b.Name, b.Type, b.Init) })
	d.expr(e.Body)
}
