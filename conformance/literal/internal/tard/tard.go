// Package tard gives the literal interpreter the notation of Tard's rules, and the metafunctions that they name.
//
// Tard's evaluation has no environment, since each declaration in the text is one variable for the whole run. So a
// program's phrases are made twice. Typing sees each name as it was written, and its derivation settles which variable
// the name means. Evaluation then sees that variable in the name's place.
package tard

import (
	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	desugar "github.com/sem-lang/sem/desugar/tard"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
	ast "github.com/sem-lang/sem/syntax/tard"
	shared "github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/tard"
)

// Definition returns what the literal interpreter knows of Tard.
func Definition() *language.Definition {
	return &language.Definition{
		Name:       "tard",
		Typing:     language.Stage{Notation: typingNotation(), Run: true, Except: []string{"Program"}},
		Evaluation: language.Stage{Notation: evaluationNotation(), Run: true},
		Load:       load,
		ShowType:   showType,
		Phrases:    phrasesOf,
		Lowerings:  loweringNotation,
	}
}

// A program is a tree, with what its typing derivation has settled so far.
type program struct {
	tree     *ast.Program
	meanings map[occurrence]variable
	types    map[source.Located]term.Term // of the expressions
	world    *language.World
}

func newProgram(tree *ast.Program) *program {
	return &program{tree: tree, meanings: map[occurrence]variable{}, types: map[source.Located]term.Term{}}
}

func load(tree syntax.Node) (language.Program, source.Diagnostics) {
	p := newProgram(tree.(*ast.Program))
	_, diagnostics := check.Check(p.tree, shared.Watchers{})
	return p, diagnostics
}

func (*program) Sort() *term.Sort { return term.Opaque }
func (*program) String() string   { return "program" }

func (p *program) Routines() []engine.Goal {
	var goals []engine.Goal
	for _, f := range p.tree.Functions {
		goals = append(goals, engine.NewGoal(wellTyped, p.function(f)))
	}
	return goals
}

// Typed notes the type of an expression, and the variable that each name directly within a statement means.
func (p *program) Typed(step engine.Step) {
	statement, ok := step.Subject().(*term.Node)
	if !ok {
		return
	}
	switch step.Form {
	case hasType:
		p.resolve(statement.Parts, step.Inputs[0].(*term.Map))
		if statement.Origin != nil {
			p.types[statement.Origin.Phrase] = step.Outputs[0]
		}
	case declares:
		p.resolve(statement.Parts, step.Outputs[0].(*term.Map))
	}
}

func (p *program) resolve(parts term.List, environment *term.Map) {
	for _, part := range parts {
		switch x := part.(type) {
		case term.List:
			p.resolve(x, environment)
		case occurrence:
			if b, found := bindingOf(environment, x); found {
				p.meanings[x] = b.variable
			}
		}
	}
}

func (p *program) Start(world *language.World) engine.Goal {
	p.world = world
	return engine.NewGoal(runs, p.whole(), world.Store(states))
}

// Finish gives no final value, since main is void.
func (*program) Finish(outputs []term.Term) (*term.Map, *string) {
	store, _ := outputs[0].(*term.Map)
	return store, nil
}

func phrasesOf(file *source.File, _ string) term.List {
	tree, diagnostics := ast.Parse(file)
	if diagnostics.HasErrors() {
		return nil
	}
	p := newProgram(desugar.Desugar(tree))
	return append(p.singleArguments(), p.whole())
}

// singleArguments returns read(x) or write(e) at each argument of a longer read or write, as their rules take it.
func (p *program) singleArguments() (all term.List) {
	syntax.Walk(p.tree, func(node syntax.Node) bool {
		if e, ok := node.(*ast.Read); ok && len(e.Targets) > 1 {
			for _, x := range e.Targets {
				all = append(all, read.Of(term.List{p.target(x)}).From(x))
			}
		}
		if e, ok := node.(*ast.Write); ok && len(e.Arguments) > 1 {
			for _, argument := range e.Arguments {
				all = append(all, write.Of(term.List{p.expression(argument)}).From(argument))
			}
		}
		return true
	})
	return all
}
