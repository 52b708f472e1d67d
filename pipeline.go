package sem

import (
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/core"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
)

// A pipeline is the stages of one language. Each may consult the job for its files and options.
type pipeline[Tree syntax.Node, Checked any] struct {
	ebnf    func() string
	lex     func(*job, *source.File) syntax.Tokens
	parse   func(*job) (Tree, source.Diagnostics)
	desugar func(Tree) Tree
	print   func(Tree) string
	check   func(*job, Tree, types.Watchers) (Checked, source.Diagnostics)
	lower   func(*job, Checked) *core.Program
}

// plainPipeline joins stages that read one file and take no options.
func plainPipeline[Tree syntax.Node, Checked any](
	ebnf func() string,
	lex func(*source.File) syntax.Tokens,
	parse func(*source.File) (Tree, source.Diagnostics),
	desugar func(Tree) Tree,
	printTree func(Tree) string,
	check func(Tree, types.Watchers) (Checked, source.Diagnostics),
	lower func(Checked) *core.Program,
) pipeline[Tree, Checked] {
	return pipeline[Tree, Checked]{
		ebnf: ebnf, desugar: desugar, print: printTree,
		lex:   func(_ *job, file *source.File) syntax.Tokens { return lex(file) },
		parse: func(j *job) (Tree, source.Diagnostics) { return parse(j.files[0]) },
		check: func(_ *job, tree Tree, watchers types.Watchers) (Checked, source.Diagnostics) {
			return check(tree, watchers)
		},
		lower: func(_ *job, program Checked) *core.Program { return lower(program) },
	}
}

// A frontEnd is a pipeline, whatever its tree.
type frontEnd interface {
	grammar() string
	tokens(*job, *source.File) syntax.Tokens
	run(j *job, last phase) product
}

type phase int

const (
	parsed phase = iota
	desugared
	checked
	lowered
)

// A product is what a pipeline made of a program. It is empty if a stage found an error.
type product struct {
	tree    syntax.Node
	text    func() string
	checked any
	core    *core.Program
}

func (p pipeline[Tree, Checked]) grammar() string { return p.ebnf() }

func (p pipeline[Tree, Checked]) tokens(j *job, file *source.File) syntax.Tokens {
	return p.lex(j, file)
}

func (p pipeline[Tree, Checked]) run(j *job, last phase) product {
	tree, diagnostics := p.parse(j)
	if !j.report(diagnostics) {
		return product{}
	}
	if last >= desugared {
		tree = p.desugar(tree)
	}
	made := product{tree: tree, text: func() string { return p.print(tree) }}
	if last < checked {
		return made
	}
	program, diagnostics := p.check(j, tree, types.Watchers{Observer: j.TypeObserver, Typed: j.typed})
	if !j.report(diagnostics) {
		return product{}
	}
	if made.checked = program; last == lowered {
		made.core = p.lower(j, program)
	}
	return made
}
