// Package conformance tests implementations of the five languages against their definitions.
//
// A [Case] is a program with what is expected of it. Cases come from the
// built-in suite ([BuiltIn]), from folders ([LoadPaths]) or from [Generate].
// An [Implementation] runs them: a shell [Command], or a Go function ([InProcess]).
// A [Runner] judges it against the cases' expectations, or against sem itself,
// in which case it shrinks each disagreement and names the rules likeliest to be broken.
//
// A verdict is reached in three steps. What the implementation did is read as a [Behaviour]. That is compared with
// the expectation, and the first thing that went wrong is the [Symptom]. Last, the verdict is checked against other
// evidence. A difference is inconclusive where the language's document leaves the point open. A rejection counts
// only beside a control: a valid program that the implementation accepts, and so does not reject for the same reason.
package conformance

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/sem-lang/sem"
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

func (e Expectation) isSet() bool {
	return e.Output != nil || e.Result != nil || e.Phase != "" || e.CheckOnly
}

// plainValue matches the final values that every implementation writes alike.
func plainValue(value string) bool {
	return regexp.MustCompile(`^(-?[0-9.]+|(?i:true|false))$`).MatchString(value)
}

// expectationOf demands what sem did.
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
	if o.Result != nil && plainValue(*o.Result) {
		e.Result = o.Result
	}
	return e
}

func firstError(o *sem.Outcome) sem.Diagnostic {
	first, _ := source.Diagnostics(o.Diagnostics).FirstError()
	return first
}

// The extensions of a case's other files.
const (
	inputFile   = ".in"
	outputFile  = ".out"
	resultFile  = ".result"
	failsFile   = ".fails"
	acceptFile  = ".accept"
	spoofaxFile = ".output"
	choiceFile  = ".choice"
	flagsFile   = "FLAGS"
)

var (
	expectationFiles = []string{outputFile, spoofaxFile, resultFile, failsFile, acceptFile}
	sidecarFiles     = append([]string{inputFile, choiceFile}, expectationFiles...)
)

// sidecars maps extensions to the contents of a case's other files.
type sidecars map[string]string

func (s sidecars) expectation() (e Expectation, err error) {
	if output, found := s[outputFile]; found {
		e.Output = &output
	} else if output, found := s[spoofaxFile]; found {
		e.Output, e.spoofax = &output, true
	}
	if result, found := s[resultFile]; found {
		e.Result = new(strings.TrimSpace(source.Text(result)))
	}
	_, e.CheckOnly = s[acceptFile]
	if fails, found := s[failsFile]; found {
		e.Phase, e.Line, err = parseFailure(fails)
	}
	return e, err
}

func parseFailure(text string) (phase Phase, line int, err error) {
	words := strings.Fields(source.Text(text))
	if len(words) == 0 || len(words) > 2 {
		return "", 0, errors.New("write PHASE or PHASE LINE, such as: static 12")
	}
	if phase = Phase(strings.ToLower(words[0])); statusesOf[phase] == nil {
		return "", 0, fmt.Errorf("there is no phase named %q; choose syntax, static, rejected, runtime or any",
			source.Abbreviate(words[0], 30))
	}
	if len(words) == 2 {
		if line, err = strconv.Atoi(words[1]); err != nil || line < 1 {
			return "", 0, fmt.Errorf("%q is not a line number", source.Abbreviate(words[1], 30))
		}
	}
	return phase, line, nil
}

func (e Expectation) sidecars() sidecars {
	s := sidecars{}
	if e.Output != nil {
		s[outputFile] = *e.Output
	}
	if e.Result != nil {
		s[resultFile] = *e.Result + "\n"
	}
	if e.Line > 0 {
		s[failsFile] = fmt.Sprintln(e.Phase, e.Line)
	} else if e.Phase != "" {
		s[failsFile] = fmt.Sprintln(e.Phase)
	}
	if e.CheckOnly {
		s[acceptFile] = ""
	}
	return s
}
