package cool

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

const (
	noType = "_no_type"
	// maxStanfordDepth is the level at which indentation stops growing.
	maxStanfordDepth = 40
)

var stanfordOperators = map[string]string{
	"+": "_plus", "-": "_sub", "*": "_mul", "/": "_divide", "<": "_lt", "<=": "_leq", "=": "_eq",
	"~": "_neg", "not": "_comp", "isvoid": "_isvoid",
}

// WriteStanfordTree writes a desugared program as the parser of Stanford's compiler
// does or, given the types of its expressions, as that compiler's checker does.
func WriteStanfordTree(w io.Writer, program *Program, typeOf map[source.Located]string) error {
	d := &dumper{out: bufio.NewWriter(w), typeOf: typeOf, tokens: map[*source.File]syntax.Tokens{}}
	d.node("_program", program.Classes[0], func() {
		for _, class := range program.Classes {
			d.class(class)
		}
	})
	return d.out.Flush()
}

type dumper struct {
	out    *bufio.Writer
	depth  int
	typeOf map[source.Located]string
	tokens map[*source.File]syntax.Tokens
}

func (d *dumper) lines(texts ...string) {
	for _, text := range texts {
		fmt.Fprintf(d.out, "%s%s\n", strings.Repeat("  ", min(d.depth, maxStanfordDepth)), text)
	}
}

// node writes the line on which a place starts, a tag, and then the fields one level deeper.
func (d *dumper) node(tag string, at source.Located, fields func()) {
	d.lines(fmt.Sprint("#", at.Where().File.LineOf(at.Where().Start)), tag)
	d.depth++
	fields()
	d.depth--
}

// simple writes a node whose fields are some words and then some expressions.
func (d *dumper) simple(tag string, at source.Located, words []string, parts ...Expr) {
	d.node(tag, at, func() {
		d.lines(words...)
		d.exprs(parts...)
	})
}

func (d *dumper) class(c *Class) {
	d.node("_class", c, func() {
		d.lines(c.Name.Text, c.Parent.Text, stanfordQuote(c.File.Name), "(")
		for _, feature := range c.Features {
			d.feature(feature)
		}
		d.lines(")")
	})
}

func (d *dumper) feature(feature Feature) {
	switch f := feature.(type) {
	case *Attribute:
		d.declaration("_attr", f.Name, f.Type, f.Init)
	case *Method:
		d.node("_method", f.Name, func() {
			d.lines(f.Name.Text)
			for _, formal := range f.Formals {
				d.declaration("_formal", formal.Name, formal.Type)
			}
			d.lines(f.Result.Text)
			d.exprs(f.Body)
		})
	}
}

func (d *dumper) declaration(tag string, name, declared syntax.Name, parts ...Expr) {
	d.simple(tag, name, []string{name.Text, declared.Text}, parts...)
}

// exprs closes each expression with its type.
func (d *dumper) exprs(list ...Expr) {
	for _, e := range list {
		d.expr(e)
		d.lines(": " + cmp.Or(d.typeOf[e], noType))
	}
}

func (d *dumper) expr(expr Expr) {
	switch e := expr.(type) {
	case nil:
		d.lines("#0", "_no_expr")
	case *Assign:
		d.simple("_assign", e, []string{e.Name.Text}, e.Value)
	case *Dispatch:
		d.dispatch(e)
	case *If:
		d.simple("_cond", e, nil, e.Test, e.Then, e.Else)
	case *While:
		d.simple("_loop", e, nil, e.Test, e.Body)
	case *Block:
		d.simple("_block", e, nil, e.Body...)
	case *Let:
		d.declaration("_let", e.Bindings[0].Name, e.Bindings[0].Type, e.Bindings[0].Init, e.Body)
	case *Case:
		d.caseOf(e)
	case *New:
		d.simple("_new", e, []string{e.Type.Text})
	case *Unary:
		d.simple(stanfordOperators[e.Operator], e, nil, e.Operand)
	case *Binary:
		d.simple(stanfordOperators[e.Operator.Text], e.Operator, nil, e.Left, e.Right)
	case *Var:
		d.simple("_object", e, []string{e.Name})
	case *Int:
		d.simple("_int", e, []string{e.Digits})
	case *String:
		d.simple("_string", source.Span{File: e.File, Start: e.End, End: e.End}, []string{stanfordQuote(e.Value)})
	case *Bool:
		d.simple("_bool", e, []string{map[bool]string{true: "1", false: "0"}[e.Value]})
	}
}

func (d *dumper) dispatch(e *Dispatch) {
	tag, names := "_dispatch", []string{e.Method.Text}
	if e.Static != nil {
		tag, names = "_static_dispatch", []string{e.Static.Text, e.Method.Text}
	}
	d.node(tag, d.dotOf(e), func() {
		d.exprs(e.Receiver)
		d.lines(append(names, "(")...)
		d.exprs(e.Arguments...)
		d.lines(")")
	})
}

// dotOf finds the dot of a dispatch, which the tree does not keep. With no dot it gives the method's name.
func (d *dumper) dotOf(e *Dispatch) source.Located {
	if d.tokens[e.File] == nil {
		d.tokens[e.File] = Lex(e.File)
	}
	tokens := d.tokens[e.File]
	name, _ := slices.BinarySearchFunc(tokens, e.Method.Start,
		func(t syntax.Token, start int) int { return t.Start - start })
	if tokens.Match(name-1, ".") {
		return tokens[name-1]
	}
	return e.Method
}

func (d *dumper) caseOf(e *Case) {
	d.node("_typcase", e, func() {
		d.exprs(e.Subject)
		for _, branch := range e.Branches {
			d.declaration("_branch", branch.Name, branch.Type, branch.Body)
		}
	})
}
