// Package gen holds what the five program generators share.
//
// A generator writes a program's text, making every decision through a [Chooser]. The text is then parsed and
// printed, which lays it out and drops needless brackets. Package recipe runs it, and throws it away if it passes
// a limit, raises a caveat or prints nothing. So a generator must get the types right, but need only make the
// rest likely.
//
// Terms:
//
//   - A form is one way to write a phrase. [Choose] picks among forms by weight, within a budget.
//   - A topic is a generator's own name for a group of forms. Each program favours some topics and lacks others.
//   - A feature is something that a finished program can be seen to use: a rule, a word or a way of spelling.
//     A caller may ask for a program that avoids some. A topic that entails one of those is left out.
//   - A fault is the one thing that a program does wrong on purpose. A site is a place where one could go.
//   - A probe is a few statements that use one construct so that a wrong version of it changes the output.
//
// A [Lexicon] works on the finished text, token by token. It spells a program in other ways, or spoils it.
package gen

import (
	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// A Language is what generating and reducing need to know of one language.
type Language struct {
	Name string
	// Edition is "" for the language's default one, whose Variants are those of the others that have a generator.
	Edition  string
	Variants []*Language
	// Write returns the text of a random program. It must not depend on anything but the chooser.
	Write func(*Chooser) string
	// Entails lists, for a topic, the words and the short names of the rules that its forms cannot do without.
	Entails map[string]string
	// Open lists the topics and the faults that the language's own document does not decide.
	// A portable program has none.
	Open []string
	// OpenOutput, if it is set, matches output whose form the document does not decide.
	OpenOutput *lazy.Regexp
	// Least holds the smallest programs that print. No generated program can avoid what they all use.
	Least []string
	Trees
	Lexicon
}

// In returns the generator for an edition or, if that has none, this one. It is nil if this one is.
func (l *Language) In(edition string) *Language {
	if l == nil {
		return nil
	}
	for _, variant := range l.Variants {
		if variant.Edition == edition {
			return variant
		}
	}
	return l
}

// Trees converts between a language's text and its surface tree.
type Trees struct {
	Parse func(*source.File) (syntax.Node, source.Diagnostics)
	Print func(syntax.Node) string
}

// TreesOf hides the type of a language's tree.
func TreesOf[Tree syntax.Node](parse func(*source.File) (Tree, source.Diagnostics), write func(Tree) string) Trees {
	return Trees{
		Parse: func(file *source.File) (syntax.Node, source.Diagnostics) { return parse(file) },
		Print: func(tree syntax.Node) string { return write(tree.(Tree)) },
	}
}

// Limits bound the run of a generated program, so that a slow implementation can run it too.
var Limits = sem.Limits{Steps: 5000, Depth: 200, Memory: 16 << 20}

// An Order decides every choice that a generator makes.
type Order struct {
	Seed     int64
	Attempt  int
	Aim      sem.Status // how the program is to end
	Portable bool
	Avoided  map[string]bool // features
	// Halvings makes the program smaller: its budgets, its lists and its hand of probes are halved so many times.
	Halvings int
}

// Sound writes the program of an order without its fault.
func (l *Language) Sound(order Order) string { return l.layOut(l.Write(l.newChooser(order))) }

// Faulty writes a program in two passes. The first finds the sites. The second makes the same choices,
// and puts a fault at one of them. The fault is "" if there is no site.
func (l *Language) Faulty(order Order) (text, fault string) {
	survey := l.newChooser(order)
	text = l.Write(survey)
	if len(survey.sites) == 0 {
		return l.layOut(text), ""
	}
	again := l.newChooser(order)
	again.target = survey.pickSite()
	return l.layOut(l.Write(again)), again.target.fault
}

func (l *Language) layOut(text string) string {
	if tree, errors := l.Parse(&source.File{Name: l.Name, Text: text}); !errors.HasErrors() {
		return l.Print(tree)
	}
	return text
}
