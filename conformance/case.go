package conformance

import (
	"cmp"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
	"github.com/sem-lang/sem/syntax/source"
)

// A Case is a program with what is expected of it.
type Case struct {
	Program  sem.Source // its name is a path with forward slashes
	Language string
	Edition  string
	Seed     int64 // starts the program's random numbers
	Input    string
	// Choice, if set, names the choice of sem's that the expectation rests on, where the language's document
	// makes none.
	Choice string
	Expectation

	files   fs.FS    // where its modules are; nil if it has none
	support []string // the programs beside it that are not cases
	pairing pairing  // of its folder
	stage   *stage   // at which it is being run; nil for a whole run
}

// An Expectation is what a program must do. A nil or zero field demands nothing.
type Expectation struct {
	Output    *string // standard output, apart from newlines at the very end
	Result    *string // the final value
	Phase     Phase   // in which it must fail; "" if it must not
	Line      int     // of the first error
	CheckOnly bool    // it must pass its checks, and is not run

	spoofax   bool  // it is in Spoofax's format, where white space at both ends of the output does not count
	exact     bool  // line ends and encodings count
	dump      *dump // the form of the output, at a stage that prints one
	treeLines bool  // the line numbers in that dump count
	mayFail   bool  // the dump holds errors, so that any status will do
}

// A Phase is when a program must fail.
type Phase string

// The phases.
const (
	Syntax   Phase = "syntax"
	Static   Phase = "static"
	Rejected Phase = "rejected" // Syntax or Static
	Runtime  Phase = "runtime"
	Any      Phase = "any"
)

var statusesOf = map[Phase][]sem.Status{
	"":       {sem.OK},
	Syntax:   {sem.SyntaxError},
	Static:   {sem.StaticError},
	Rejected: {sem.SyntaxError, sem.StaticError},
	Runtime:  {sem.RuntimeError},
	Any:      {sem.SyntaxError, sem.StaticError, sem.RuntimeError},
}

// Options returns the options under which sem runs the case.
func (c *Case) Options() sem.Options {
	return sem.Options{
		Language: c.Language, Edition: c.Edition, Seed: c.Seed,
		Stdin: strings.NewReader(c.Input), ReadModule: c.readModule,
	}
}

func (c *Case) readModule(name string) ([]byte, error) {
	if c.files == nil {
		return nil, fs.ErrNotExist
	}
	return readFile(c.files, slashed(name))
}

func (c *Case) sources() []sem.Source { return []sem.Source{c.Program} }

func (c *Case) baseName() string { return path.Base(c.Program.Name) }

// stem is the path that the case's files share.
func (c *Case) stem() string { return stemOf(c.Program.Name) }

// sidecarName is the path of one of the case's other files, or the path that it would have.
func (c *Case) sidecarName(extension string) string {
	p := part{c.Program.Name, extension}
	return cmp.Or(c.pairing.loose[p], p.exactName())
}

func stemOf(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

func shorterFirst(a, b *Case) int { return len(a.Program.Text) - len(b.Program.Text) }

// emptyFirst compares two texts only by whether they are empty.
func emptyFirst[Text ~string](a, b Text) int { return min(len(a), 1) - min(len(b), 1) }

func (e Expectation) isSet() bool {
	return e.Output != nil || e.Result != nil || e.Phase != "" || e.CheckOnly
}

// plainValue matches the final values that every implementation writes alike.
var plainValue = lazy.Compile(`^(-?[0-9.]+|(?i:true|false))$`)

// expectationOf returns the expectation that a program does just what sem did.
func expectationOf(o *sem.Outcome) Expectation {
	var e Expectation
	for _, phase := range []Phase{Syntax, Static, Runtime} {
		if slices.Contains(statusesOf[phase], o.Status) {
			e.Phase, e.Line = phase, firstError(o).Span.Position().Line
		}
	}
	if e.Phase == "" || e.Phase == Runtime {
		e.Output = &o.Stdout
	}
	if o.Result != nil && plainValue.MatchString(*o.Result) {
		e.Result = o.Result
	}
	return e
}

func firstError(o *sem.Outcome) sem.Diagnostic {
	first, _ := source.Diagnostics(o.Diagnostics).FirstError()
	return first
}
