package sem

import (
	"errors"
	"fmt"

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

// A job is one request about one program.
type job struct {
	Options
	language Language
	files    []*source.File
	typed    func(source.Located, fmt.Stringer)
	outcome  *Outcome

	wholeValues bool // a trace abbreviates none
}

func (j *job) compile(last phase) product { return j.language.stages.run(j, last) }

// report adds a stage's diagnostics to the outcome, and says whether the next stage can run.
func (j *job) report(diagnostics source.Diagnostics) bool {
	diagnostics.Sort(j.files)
	j.outcome.Diagnostics = append(j.outcome.Diagnostics, diagnostics...)
	j.outcome.classify()
	return j.outcome.Status == OK
}

// carryOut decodes a program and works on it. A panic becomes an internal error.
func carryOut(sources []Source, options Options, work func(*job) error) (outcome *Outcome, err error) {
	language, err := LanguageFor(sources, options)
	if err != nil {
		return nil, err
	}
	j := &job{Options: options, language: language, outcome: NewOutcome()}
	for _, s := range sources {
		file, err := source.Decode(s.Name, s.Text)
		if errors.Is(err, source.ErrTooLarge) {
			return NewOutcome(source.Errorf(source.LimitError, source.Span{File: &source.File{Name: s.Name}}, "%v", err)), nil
		} else if err != nil {
			return nil, err
		}
		j.files = append(j.files, file)
	}
	defer func() {
		if bug := recover(); bug != nil {
			j.report(source.Diagnostics{source.Errorf(source.InternalError, source.Span{File: j.files[0]}, "%v; this is a bug in sem", bug)})
			j.outcome.Status, outcome = InternalError, j.outcome
		}
	}()
	return j.outcome, work(j)
}
