// Package o gives the literal interpreter the notation of O's rules, and the metafunctions that they name.
//
// Each stage has its own phrases. Typing follows the thesis's section 7.2, with its layers of expression, term and
// factor. Evaluation has one sort of expression, in which the name of a procedure, a method or a field is replaced by
// what the typing derivation chose for it. So the phrases of evaluation are built last, from those choices.
package o

import (
	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	desugar "github.com/sem-lang/sem/desugar/o"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/o"
	"github.com/sem-lang/sem/syntax/source"
	shared "github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/o"
)

// Definition returns what the literal interpreter knows of O.
func Definition() *language.Definition {
	tables := []string{
		"Program", "Heading", "Field", "Init-Signature", "Method-Signature", "Override", "Procedure-Signature", "Class",
	}
	return &language.Definition{
		Name:       "o",
		Typing:     language.Stage{Notation: typingNotation(), Run: true, Except: tables},
		Evaluation: language.Stage{Notation: evaluationNotation(), Run: true},
		Load:       load,
		ShowType:   showType,
		Phrases:    phrasesOf,
		Lowerings:  loweringNotation,
	}
}

// A program is the class table, with what typing has chosen.
type program struct {
	tree    *ast.Program
	classes map[term.Name]*class
	// chosen has the *routine or the *field that each call, field or assignment to a field means.
	chosen map[source.Located]term.Term
	world  *language.World
}

func load(tree syntax.Node) (language.Program, source.Diagnostics) {
	p := &program{tree: tree.(*ast.Program), classes: map[term.Name]*class{}, chosen: map[source.Located]term.Term{}}
	_, diagnostics := check.Check(p.tree, shared.Watchers{})
	for _, c := range p.tree.Classes {
		p.classes[nameOf(c.Name)] = newClass(c)
	}
	return p, diagnostics
}

func (*program) Sort() *term.Sort { return term.Opaque }
func (*program) String() string   { return "program" }

func (p *program) Routines() []engine.Goal {
	procedures := term.ListOf(p.tree.Procedures, procedurePhrase)
	context := declare(p.initialisers(), procedures)
	var goals []engine.Goal
	for _, c := range p.tree.Classes {
		name, parameters := nameOf(c.Name), term.ListOf(c.Parameters, declarationPhrase)
		goals = append(goals, engine.NewGoal(wellTypedInitialiser, context, name, parameters, initialiserPhrase(c)))
		for _, m := range c.Methods {
			goals = append(goals, engine.NewGoal(wellTypedMethod, context, name, methodPhrase(m)))
		}
	}
	for _, procedure := range procedures {
		goals = append(goals, engine.NewGoal(wellTypedProcedure, context, procedure))
	}
	return append(goals, engine.NewGoal(wellTypedCommand, context, commandPhrase(p.tree.Main)))
}

func (p *program) Start(world *language.World) engine.Goal {
	p.world = world
	return engine.NewGoal(runs, p.whole(), world.Store(stores))
}

func (*program) Finish(outputs []term.Term) (*term.Map, *string) {
	store, _ := outputs[0].(*term.Map)
	return store, nil
}

func phrasesOf(file *source.File, _ string) term.List {
	tree, diagnostics := ast.Parse(file)
	if diagnostics.HasErrors() {
		return nil
	}
	untyped := &program{tree: desugar.Desugar(tree)}
	all := append(tablePhrases(untyped.tree), untyped.whole())
	for _, c := range untyped.tree.Classes {
		all = append(all, untyped.command(c.Init), untyped.bodies(c.Methods))
	}
	return append(all, untyped.bodies(untyped.tree.Procedures))
}
