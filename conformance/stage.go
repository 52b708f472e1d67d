package conformance

import (
	"cmp"
	"context"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A Stage is one phase of a compiler, tested without those that follow it. The empty Stage is a whole implementation.
type Stage string

// The stages.
const (
	TokensStage Stage = "tokens" // a lexer, which prints its tokens
	ASTStage    Stage = "ast"    // a parser, which prints its tree
	TypedStage  Stage = "typed"  // a checker, which prints its tree with the types
	CheckStage  Stage = "check"  // any front end, of which only the verdict counts

	// Only Cool's edition virginia has these.
	ClassMapStage          Stage = "class-map" // a checker that writes only that section of its file
	ImplementationMapStage Stage = "implementation-map"
	ParentMapStage         Stage = "parent-map"
	RunStage               Stage = "run" // an interpreter or a code generator, which starts from the checker's file
)

// A stage says what one phase is given, and what it must do.
type stage struct {
	name     Stage
	language string // "" for any
	edition  string // "" for the default one, or for any if the language is ""
	reads    *dump  // what the phase before it makes of the program; nil if it reads the program
	writes   *dump  // nil if only its verdict counts, or if it runs
	runs     bool   // it runs the program, and is judged as a whole implementation is
	lexical  bool   // its generated programs vary their comments, escapes and letter case
	kinds    []Kind // of generated programs, in turn
}

// A dump is a form of the program that one phase hands to the next.
type dump struct {
	noun   string
	form   sem.Stage
	format spec.Format
	// extension is that of the file, beside the program, that holds it. If it is "", the standard streams carry it.
	extension string
	// holdsErrors says that errors are part of the dump, so that the phase's status does not count.
	holdsErrors bool
	// incidental matches what may differ between right dumps. Its first group is kept.
	incidental *lazy.Regexp
	// lineNumbers matches those that count only if [Runner.Lines] says so. Its first group is kept.
	lineNumbers *lazy.Regexp
	// blanks matches the white space that counts only if [Runner.Exact] says so.
	blanks *lazy.Regexp
}

var (
	stanfordTokens = &dump{
		noun: "tokens", form: sem.Tokens, format: sem.Stanford, holdsErrors: true,
		incidental: lazy.Compile(`(?m)^(#name) ".*"$`),
	}
	stanfordAST   = stanfordTree("tree", sem.AST)
	stanfordTyped = stanfordTree("typed tree", sem.Typed)
)

func stanfordTree(noun string, form sem.Stage) *dump {
	return &dump{
		noun: noun, form: form, format: sem.Stanford,
		incidental:  lazy.Compile(`(?m)^( *_class\n.*\n.*\n *").*"$`), // the name of a class's file
		lineNumbers: lazy.Compile(`(?m)^( *#)\d+$`),
	}
}

// The courses compare Virginia's dumps without their white space and their empty lines.
var virginiaBlanks = lazy.Compile(`(?m)^\s+|[^\S\n]+`)

var (
	virginiaTokens = virginiaFile("tokens", sem.Tokens, ".cl-lex")
	virginiaAST    = virginiaFile("tree", sem.AST, ".cl-ast")
	virginiaTyped  = virginiaFile("maps and the typed tree", sem.Typed, ".cl-type")
)

func virginiaFile(noun string, form sem.Stage, extension string) *dump {
	return &dump{noun: noun, form: form, format: sem.Virginia, extension: extension, blanks: virginiaBlanks}
}

func virginiaChecker(name Stage, writes *dump) *stage {
	return &stage{
		name: name, language: "cool", edition: "virginia", reads: virginiaAST, writes: writes,
		kinds: []Kind{IllTyped, WellTyped},
	}
}

// stages has an entry for each stage in each edition that has it. The first that suits a program applies.
var stages = []*stage{
	{
		name: TokensStage, language: "cool", writes: stanfordTokens,
		lexical: true, kinds: []Kind{LexicalError, WellTyped},
	},
	{
		name: ASTStage, language: "cool", reads: stanfordTokens, writes: stanfordAST,
		kinds: []Kind{SyntaxError, WellTyped, WellTyped},
	},
	{
		name: TypedStage, language: "cool", reads: stanfordAST, writes: stanfordTyped,
		kinds: []Kind{IllTyped, WellTyped},
	},
	{name: CheckStage, kinds: []Kind{IllTyped, WellTyped}},
	{
		name: TokensStage, language: "cool", edition: "virginia", writes: virginiaTokens,
		lexical: true, kinds: []Kind{LexicalError, WellTyped},
	},
	{
		name: ASTStage, language: "cool", edition: "virginia", reads: virginiaTokens, writes: virginiaAST,
		kinds: []Kind{SyntaxError, WellTyped, WellTyped},
	},
	virginiaChecker(TypedStage, virginiaTyped),
	virginiaChecker(ClassMapStage, virginiaFile("class map", sem.ClassMap, ".cl-type")),
	virginiaChecker(ImplementationMapStage, virginiaFile("implementation map", sem.ImplementationMap, ".cl-type")),
	virginiaChecker(ParentMapStage, virginiaFile("parent map", sem.ParentMap, ".cl-type")),
	{name: RunStage, language: "cool", edition: "virginia", reads: virginiaTyped, runs: true, kinds: usualKinds},
}

// Language returns the one language that has the stage, or "" if all have it.
func (s Stage) Language() (string, error) {
	var names []string
	for _, entry := range stages {
		if entry.name == s {
			return entry.language, nil
		}
		if !slices.Contains(names, string(entry.name)) {
			names = append(names, string(entry.name))
		}
	}
	if s == "" {
		return "", nil
	}
	return "", fmt.Errorf("there is no stage named %q; choose %s", string(s), source.List(names, "or"))
}

// Edition returns the edition that the stage implies, since the default one lacks it, or else "".
func (s Stage) Edition() string {
	if i := slices.IndexFunc(stages, func(entry *stage) bool { return entry.name == s }); i >= 0 {
		return stages[i].edition
	}
	return ""
}

// isFront reports whether the stage, which may be nil for a whole implementation, stops before the run.
func (s *stage) isFront() bool { return s != nil && !s.runs }

// in returns the stage's entry for an edition of a language, or nil if it has none.
func (s Stage) in(language, edition string) *stage {
	named, _ := sem.LanguageNamed(language)
	usual := cmp.Or(named.Editions...)
	for _, entry := range stages {
		suits := entry.language == named.Name && cmp.Or(entry.edition, usual) == cmp.Or(edition, usual)
		if entry.name == s && (entry.language == "" || suits) {
			return entry
		}
	}
	return nil
}

// readsInput reports whether a phase at this stage may need no path, since it is given a dump as its input.
func (s Stage) readsInput() bool {
	return slices.ContainsFunc(stages, func(entry *stage) bool {
		return entry.name == s && entry.reads != nil && entry.reads.extension == ""
	})
}

// perform is sem's own phase. It has the form of [sem.Eval].
func (s *stage) perform(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	if s.writes == nil {
		return sem.CheckContext(ctx, sources, options)
	}
	return sem.Show(options.Stdout, s.writes.form, s.writes.format, sources, options)
}

// of returns the dump of a case's program, and whether the phase that makes it lets the program through.
func (d *dump) of(c *Case) (text string, passed bool) {
	var written strings.Builder
	program := sem.Source{Name: path.Base(c.Program.Name), Text: c.Program.Text}
	outcome, err := sem.Show(&written, d.form, d.format, []sem.Source{program}, c.Options())
	return written.String(), err == nil && (outcome.Status == sem.OK || d.holdsErrors)
}

// significant leaves out of a dump what does not count.
func (d *dump) significant(text string, lines, exact bool) string {
	if d.blanks != nil && !exact {
		text = d.blanks.ReplaceAllString(text, "")
	}
	if d.incidental != nil {
		text = d.incidental.ReplaceAllString(text, "$1")
	}
	if d.lineNumbers != nil && !lines {
		text = d.lineNumbers.ReplaceAllString(text, "$1")
	}
	return text
}

// expectation returns the expectation that a phase does just what sem's own did.
func (s *stage) expectation(outcome *sem.Outcome) Expectation {
	e := expectationOf(outcome)
	switch {
	case s.writes == nil:
		e.Output = nil
	case s.writes.holdsErrors:
		e = Expectation{Output: &outcome.Stdout, mayFail: e.Phase != ""}
	}
	e.dump = s.writes
	return e
}

// heeds reports whether a feature of a program can matter to the phase.
func (s *stage) heeds(feature string) bool {
	checksTypes := s.writes == nil || s.writes.form != sem.Tokens && s.writes.form != sem.AST
	return !strings.Contains(feature, "/eval/") && (checksTypes || !strings.Contains(feature, "/type/"))
}
