// Package groo gives the literal interpreter the notation of groo's rules, which is that of the report's chapters
// 5 and 6, and the metafunctions that they name. The evaluation rules are run; the ordinary checker does the typing.
package groo

import (
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/engine"
	"github.com/sem-lang/sem/conformance/literal/internal/language"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	desugar "github.com/sem-lang/sem/desugar/groo"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/groo"
	"github.com/sem-lang/sem/syntax/source"
	shared "github.com/sem-lang/sem/types"
	check "github.com/sem-lang/sem/types/groo"
)

// Definition returns what the literal interpreter knows of groo.
func Definition() *language.Definition {
	return &language.Definition{
		Name:       "groo",
		Typing:     language.Stage{Notation: typingNotation()},
		Evaluation: language.Stage{Notation: evaluationNotation(), Run: true},
		Load:       load,
		Phrases:    phrasesOf,
		Lowerings:  loweringNotation,
	}
}

// A program is a well-typed program's phrase, with a table of its classes.
type program struct {
	checked *check.Checked
	phrase  *term.Node
	classes map[term.Name]class
	world   *language.World
}

// A class is the parts of a class's declaration that its heirs need. Its parent is a name, or ε.
type class struct{ parent, members term.Term }

func load(tree syntax.Node) (language.Program, source.Diagnostics) {
	checked, diagnostics := check.Check(tree.(*ast.Program), shared.Watchers{})
	if checked == nil {
		return nil, diagnostics
	}
	decls := declsPhrase(checked.Program.Decls)
	start := checked.Declaration(checked.Classes.Class(check.MainClass)).Name
	p := &program{checked: checked, classes: map[term.Name]class{}}
	p.phrase = wholeProgram.Of(decls).From(source.Implied("program", start))
	for decl := range items(decls) {
		if parts, ok := classDecl.Parts(decl); ok {
			p.classes[parts[0].(term.Name)] = class{parent: parts[1], members: parts[2]}
		}
	}
	return p, diagnostics
}

func (*program) Sort() *term.Sort { return term.Opaque }
func (*program) String() string   { return "program" }

// Routines returns no goals, since groo's typing rules are not run.
func (*program) Routines() []engine.Goal { return nil }

func (*program) Typed(engine.Step) {}

func (p *program) Start(world *language.World) engine.Goal {
	p.world = world
	return engine.NewGoal(runs, p.phrase, world.Store(stores))
}

func (*program) Finish(outputs []term.Term) (*term.Map, *string) {
	store, _ := outputs[1].(*term.Map)
	if _, isVoid := void.Parts(outputs[0]); isVoid {
		return store, nil
	}
	result := describe(outputs[0])
	return store, &result
}

// describe gives a value as the library writes it, or as sem eval gives a final value.
func describe(v term.Term) string {
	if s, ok := v.(term.Text); ok {
		return string(s)
	}
	if parts, ok := object.Parts(v); ok {
		return "<" + parts[0].String() + ">"
	}
	if parts, ok := builtIn.Parts(v); ok {
		return "<" + parts[0].String() + ">"
	}
	if parts, ok := constructor.Parts(v); ok {
		return "<constructor " + parts[0].String() + ">"
	}
	if parts, ok := closure.Parts(v); ok {
		return "<" + functionName(parts[0]) + ">"
	}
	return v.String()
}

func functionName(body term.Term) string {
	if origin := term.OriginOf(body); origin != nil {
		if _, name, isMethod := strings.Cut(origin.Routine, "."); isMethod {
			return "method " + name
		}
	}
	return anonymous
}

func phrasesOf(file *source.File, _ string) term.List {
	tree, diagnostics := ast.Parse(file)
	if diagnostics.HasErrors() {
		return nil
	}
	tree = desugar.Desugar(tree)
	decls := declsPhrase(tree.Decls)
	all := term.List{wholeProgram.Of(decls).From(tree)}
	// Evaluation puts the program, and the call that starts it, at the name of the main class.
	for _, decl := range tree.Decls {
		if start := decl.Declares(); start.Text == check.MainClass {
			all = append(all, wholeProgram.Of(decls).From(start), placed(callOfMain(), start))
		}
	}
	return all
}

// placed gives a new phrase and all its parts one place in the source.
func placed(t term.Term, at source.Located) term.Term {
	if node, ok := t.(*term.Node); ok {
		for _, part := range node.From(at).Parts {
			placed(part, at)
		}
	}
	return t
}
