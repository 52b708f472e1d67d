// Package cool gives the literal interpreter the notation of Cool's rules, which is that of the manual's sections
// 12 and 13, and the metafunctions that they name.
package cool

import (
	"strconv"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	desugar "github.com/sem-lang/sem/desugar/cool"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/cool"
	"github.com/sem-lang/sem/syntax/source"
	shared "github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/cool"
)

// Definition returns what the literal interpreter knows of Cool.
func Definition() *language.Definition {
	classTable := []string{"Program", "Heading", "Attr-Signature", "Method-Signature", "Class", "Main", "Main-Virginia"}
	return &language.Definition{
		Name:       "cool",
		Typing:     language.Stage{Notation: typingNotation(), Run: true, Except: classTable},
		Evaluation: language.Stage{Notation: evaluationNotation(), Run: true},
		Load:       load,
		ShowType:   showType,
		Phrases:    phrasesOf,
		Lowerings:  loweringNotation,
	}
}

// A program is the class table.
type program struct {
	tree    *ast.Program
	classes map[term.Name]*class
	world   *language.World
}

func load(tree syntax.Node) (language.Program, source.Diagnostics) {
	p := &program{tree: tree.(*ast.Program), classes: basicClasses()}
	_, diagnostics := check.Check(p.tree, shared.Watchers{})
	for _, c := range p.tree.Classes {
		p.classes[term.Name(c.Name.Text)] = newClass(c)
	}
	return p, diagnostics
}

func (*program) Sort() *term.Sort { return methodTables }
func (*program) String() string   { return "M" }

func (p *program) Routines() []engine.Goal {
	var goals []engine.Goal
	for _, declared := range p.tree.Classes {
		name := term.Name(declared.Name.Text)
		attributes := p.attributeTypes(name)
		for _, feature := range p.classes[name].features {
			goals = append(goals, engine.NewGoal(wellTyped, attributes, p, name, feature))
		}
	}
	return goals
}

// Typed has nothing to note, since Cool's evaluation does not depend on static types.
func (*program) Typed(engine.Step) {}

func (p *program) Start(world *language.World) engine.Goal {
	p.world = world
	whole := wholeProgram.Of(term.ListOf(p.tree.Classes, func(c *ast.Class) term.Term {
		return p.classes[term.Name(c.Name.Text)].phrase
	}))
	return engine.NewGoal(runs, world.Store(stores), whole.From(source.Implied("program", p.classes["Main"].name)))
}

func (*program) Finish(outputs []term.Term) (*term.Map, *string) {
	store, _ := outputs[1].(*term.Map)
	if _, isVoid := void.Parts(outputs[0]); isVoid {
		return store, nil
	}
	result := describe(outputs[0])
	return store, &result
}

// describe gives a final value as sem eval does.
func describe(v term.Term) string {
	if s, ok := textOf(v); ok {
		return s
	}
	if i, ok := integerOf(v); ok {
		return strconv.Itoa(i)
	}
	if parts, ok := boolValue.Parts(v); ok {
		return parts[0].String()
	}
	if parts, ok := object.Parts(v); ok {
		return "<" + parts[0].String() + ">"
	}
	return v.String()
}

func phrasesOf(file *source.File, edition string) term.List {
	if file.Library {
		return basicPhrases(file)
	}
	tree, diagnostics := ast.EditionNamed(edition).Parse(file)
	if diagnostics.HasErrors() {
		return nil
	}
	tree = desugar.Desugar(tree)
	classes := term.ListOf(tree.Classes, classPhrase)
	all := append(classTablePhrases(tree), wholeProgram.Of(classes).From(tree))
	for _, declared := range tree.Classes {
		for _, a := range newClass(declared).attributes {
			if a.initialiser != nil {
				all = append(all, a.initialiser)
			}
		}
		if at := declared.Name; at.Text == "Main" { // The program's run is placed here.
			start := dispatch.Of(creation.Of(term.Name("Main")).From(at), term.Name("main"), term.List{})
			all = append(all, wholeProgram.Of(classes).From(at), start.From(at))
		}
	}
	return all
}
