package tard

import (
	"fmt"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/tard"
)

// phrases is the abstract syntax, in which both typing and evaluation are written.
var phrases = notation.New()

var (
	types         = phrases.Variables(term.NewSort("type", term.Names), "T")
	identifiers   = phrases.Variables(term.NewSort("variable"), "x")
	functionNames = phrases.Variables(term.NewSort("function name", term.Names), "id")
	operators     = phrases.Variables(term.NewSort("operator", term.Names), "op")
	_             = phrases.Variables(term.Integers, "n")
	values        = phrases.Variables(term.NewSort("value", term.Integers, term.Truths, term.Texts), "v")

	literals     = phrases.Variables(term.NewSort("literal"), "c")
	blocks       = phrases.Variables(term.NewSort("block"), "block")
	expressions  = phrases.Variables(term.NewSort("expression", literals, blocks), "e")
	declarations = phrases.Variables(term.NewSort("declaration"), "d")
	_            = phrases.Variables(term.NewSort("statement", declarations, expressions), "s")
	functions    = phrases.Variables(term.NewSort("function"), "f")
	programs     = phrases.Variables(term.NewSort("program"), "program")
)

var (
	literal     = phrases.Form(literals, "literal(T, v)")
	block       = phrases.Form(blocks, "{ s₁; …; sₙ; }")
	use         = phrases.Form(expressions, "x")
	assignment  = phrases.Form(expressions, "x = e")
	read        = phrases.Form(expressions, "read(x₁, …, xₙ)")
	write       = phrases.Form(expressions, "write(e₁, …, eₙ)")
	conditional = phrases.Form(expressions, "if (e₁) e₂ else e₃")
	loop        = phrases.Form(expressions, "while (e₁) e₂")
	unary       = phrases.Form(expressions, "op e")
	binary      = phrases.Form(expressions, "e₁ op e₂")

	declaration  = phrases.Form(declarations, "T x")
	function     = phrases.Form(functions, "T id() block")
	wholeProgram = phrases.Form(programs, "f₁ … fₙ")
)

var _ = []notation.Words{
	phrases.Names(types, "void", "bool", "char", "int", "string"),
	phrases.Names(functionNames, ast.Main),
	phrases.Names(operators, "+", "-", "*", "/", "<", ">", "<=", ">=", "==", "!=", "&&", "||", "!"),
}

var _ = []*notation.Form{
	phrases.Condition("v₁ op v₂", "", notation.Fn3(compare)),
	phrases.Function(functions, "find(id; f₁, …, fₙ)", "The first of the functions that has that name.",
		notation.Fn2(find)),
}

func compare(a term.Term, op term.Name, b term.Term) term.Term {
	if op == "==" || op == "!=" {
		return term.Bool(term.Equal(a, b) == (op == "=="))
	}
	return notation.Fn3(language.Comparison).Apply(nil, []term.Term{a, op, b})
}

func find(name term.Name, among term.List) term.Term {
	for _, f := range among {
		if nameOf(f) == name {
			return f
		}
	}
	return nil
}

func nameOf(f term.Term) term.Term {
	if parts, ok := function.Parts(f); ok {
		return parts[1]
	}
	return nil
}

// An occurrence is a name at one place in the text.
type occurrence struct {
	name   term.Name
	offset int
}

// A variable is what one declaration makes.
type variable struct {
	label    string // its name, and where it is declared
	declared term.Name
}

func newVariable(x occurrence, t term.Name) variable {
	return variable{fmt.Sprintf("%s@%d", x.name, x.offset), t}
}

func (occurrence) Sort() *term.Sort { return identifiers }
func (variable) Sort() *term.Sort   { return identifiers }

func (x occurrence) String() string { return string(x.name) }
func (x variable) String() string   { return x.label }

// identifier returns the variable that a name means, once typing has settled that, and until then the name.
func (p *program) identifier(name string, offset int) term.Term {
	x := occurrence{term.Name(name), offset}
	if meaning, settled := p.meanings[x]; settled {
		return meaning
	}
	return x
}

func (p *program) target(x *ast.Var) term.Term { return p.identifier(x.Name, x.Start) }

func (p *program) whole() term.Term {
	return wholeProgram.Of(term.ListOf(p.tree.Functions, p.function)).From(p.tree)
}

func (p *program) function(f *ast.Function) term.Term {
	body := p.spelling(f.Body).From(f.Body).BodyOf(f.Name.Text)
	return function.Of(term.Name(f.Result), term.Name(f.Name.Text), body).From(f)
}

func (p *program) statement(s ast.Statement) term.Term { return p.spelling(s).From(s) }

func (p *program) expression(e ast.Expr) term.Term { return p.statement(e) }

func (p *program) spelling(statement ast.Statement) *term.Node {
	switch s := statement.(type) {
	case *ast.Declaration:
		return declaration.Of(term.Name(s.Type), p.identifier(s.Name.Text, s.Name.Start))
	case *ast.Int:
		return literal.Of(term.Name(ast.IntType), term.Int(s.Value()))
	case *ast.Bool:
		return literal.Of(term.Name(ast.BoolType), term.Bool(s.Value))
	case *ast.Char:
		return literal.Of(term.Name(ast.CharType), term.Text(s.Value))
	case *ast.String:
		return literal.Of(term.Name(ast.StringType), term.Text(s.Value))
	case *ast.Block:
		return block.Of(term.ListOf(s.Statements, p.statement))
	case *ast.Var:
		return use.Of(p.target(s))
	case *ast.Assign:
		return assignment.Of(p.target(s.Target), p.expression(s.Value))
	case *ast.Read:
		return read.Of(term.ListOf(s.Targets, p.target))
	case *ast.Write:
		return write.Of(term.ListOf(s.Arguments, p.expression))
	case *ast.If:
		return conditional.Of(p.expression(s.Test), p.expression(s.Then), p.expression(s.Else))
	case *ast.While:
		return loop.Of(p.expression(s.Test), p.expression(s.Body))
	case *ast.Unary:
		return unary.Of(term.Name(s.Operator), p.expression(s.Operand))
	case *ast.Binary:
		return binary.Of(p.expression(s.Left), term.Name(s.Operator.Text), p.expression(s.Right))
	}
	panic(fmt.Sprintf("no form for %T", statement))
}

// declarationsIn returns the declarations of every block in a phrase, in the order in which the blocks end.
// It does not look into phrases of the given forms.
func declarationsIn(t term.Term, except ...term.Form) (found term.List) {
	var visit func(term.Term)
	visit = func(t term.Term) {
		switch t := t.(type) {
		case term.List:
			for _, item := range t {
				visit(item)
			}
		case *term.Node:
			if !slices.Contains(except, t.Form) {
				visit(term.List(t.Parts))
				found = append(found, ownDeclarations(t)...)
			}
		}
	}
	visit(t)
	return found
}

// ownDeclarations returns the declarations among the statements of a block. Any other phrase has none.
func ownDeclarations(t term.Term) (found term.List) {
	parts, isBlock := block.Parts(t)
	if !isBlock {
		return nil
	}
	for _, s := range parts[0].(term.List) {
		if s.Sort() == declarations {
			found = append(found, s)
		}
	}
	return found
}
