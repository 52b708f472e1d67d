package pipeline

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// stages are the functions of one language. Those that take the job may consult its files and its request.
type stages[Tree syntax.Node, Program any] struct {
	ebnf    func() string
	lex     func(*Job, *source.File) syntax.Tokens
	parse   func(*Job) (Tree, source.Diagnostics)
	desugar func(Tree) Tree
	print   func(Tree) string
	check   func(*Job, Tree, types.Watchers) (Program, source.Diagnostics)
	lower   func(*Job, Program) *core.Program
}

// A plain stage is one that takes no options. These four functions fit such stages to the table.

func plainLexer(lex func(*source.File) syntax.Tokens) func(*Job, *source.File) syntax.Tokens {
	return func(_ *Job, file *source.File) syntax.Tokens { return lex(file) }
}

func plainParser[Tree syntax.Node](
	parse func(*source.File) (Tree, source.Diagnostics),
) func(*Job) (Tree, source.Diagnostics) {
	return func(j *Job) (Tree, source.Diagnostics) { return parse(j.Files[0]) }
}

func plainChecker[Tree syntax.Node, Program any](
	check func(Tree, types.Watchers) (Program, source.Diagnostics),
) func(*Job, Tree, types.Watchers) (Program, source.Diagnostics) {
	return func(_ *Job, tree Tree, watchers types.Watchers) (Program, source.Diagnostics) {
		return check(tree, watchers)
	}
}

func plainLowering[Program any](lower func(Program) *core.Program) func(*Job, Program) *core.Program {
	return func(_ *Job, program Program) *core.Program { return lower(program) }
}

// A frontEnd is a language's stages, whatever its trees are.
type frontEnd interface {
	grammar() string
	tokens(*Job, *source.File) syntax.Tokens
	run(j *Job, last Phase) Product
}

// A Phase says how far to take a program.
type Phase int

// The phases, in order.
const (
	Parsed Phase = iota
	Desugared
	Checked
	Lowered
)

// A Product is what the stages made of a program, as far as they were asked to go. It is empty if one found an error.
type Product struct {
	Tree    syntax.Node
	Text    func() string // prints Tree as source
	Checked any           // what the language's package under types gives
	Core    *core.Program
}

// Compile takes the program as far as a phase, and records what the stages find.
func (j *Job) Compile(last Phase) (made Product) {
	j.withinBudget(func() { made = j.Language.stages.run(j, last) })
	return made
}

// Tokens returns all the tokens of a file. A lexical error is one of them.
func (j *Job) Tokens(file *source.File) syntax.Tokens { return j.Language.stages.tokens(j, file) }

func (s stages[Tree, Program]) grammar() string { return s.ebnf() }

func (s stages[Tree, Program]) tokens(j *Job, file *source.File) syntax.Tokens { return s.lex(j, file) }

func (s stages[Tree, Program]) run(j *Job, last Phase) Product {
	tree, diagnostics := s.parse(j)
	j.Report(diagnostics)
	if j.Failed() {
		return Product{}
	}
	if last >= Desugared {
		tree = s.desugar(tree)
	}
	made := Product{Tree: tree, Text: func() string { return s.print(tree) }}
	if last < Checked {
		return made
	}
	program, diagnostics := s.check(j, tree, types.Watchers{Observer: j.TypeObserver, Typed: j.Typed})
	j.Report(diagnostics)
	if j.Failed() {
		return Product{}
	}
	made.Checked = program
	if last == Lowered {
		made.Core = s.lower(j, program)
	}
	return made
}
