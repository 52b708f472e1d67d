package conformance

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

func builtIn(t *testing.T, language string) []*Case {
	t.Helper()
	cases, err := LoadBuiltIn(language)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func TestSuiteCoversEveryRule(t *testing.T) {
	runner := Runner{Limits: sem.Limits{Steps: 20_000}} // No rule may need one of the few long cases.
	coverage, err := runner.Cover(t.Context(), builtIn(t, ""))
	if err != nil {
		t.Fatal(err)
	}
	if coverage.Covered != len(spec.Rules()) {
		t.Errorf("the suite covers %d of %d rules; it misses %q", coverage.Covered, len(spec.Rules()), coverage.Missed)
	}
}

// A line is a place in a checker.
type line struct {
	file   string // LANGUAGE/NAME.go
	number int
}

func lineIn(file string, number int) line {
	return line{path.Base(filepath.ToSlash(filepath.Dir(file))) + "/" + filepath.Base(file), number}
}

// violations observes which lines of a checker are in progress when a premise fails.
type violations map[line]bool

func (violations) Begin(spec.Goal)     {}
func (violations) End(spec.Conclusion) {}

func (v violations) Note(note spec.Note) {
	if note.Kind != spec.Violated {
		return
	}
	const depth = 8 // Enough for a premise's helpers, but not for the premises of enclosing phrases.
	callers := make([]uintptr, depth)
	frames := runtime.CallersFrames(callers[:runtime.Callers(2, callers)])
	for more := true; more; {
		var frame runtime.Frame
		if frame, more = frames.Next(); strings.Contains(frame.File, "/types/") {
			v[lineIn(frame.File, frame.Line)] = true
			more = more && isPremise.MatchString(frame.Function) || strings.Contains(frame.Function, "Judge[")
		}
	}
}

// isPremise matches the functions that state a premise: the Judge's, and those that checkers build on them.
var isPremise = regexp.MustCompile(`\.(Require|Fail|(require|expect)\w*)$`)

func premisesOf(t *testing.T, language string) (premises []line) {
	names, _ := filepath.Glob(filepath.Join("..", "types", language, "*.go"))
	for _, name := range names {
		files := token.NewFileSet()
		file, err := parser.ParseFile(files, name, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if call, ok := node.(*ast.CallExpr); ok && !strings.HasSuffix(name, "_test.go") {
				if callee, ok := call.Fun.(*ast.SelectorExpr); ok && isPremise.MatchString("."+callee.Sel.Name) {
					premises = append(premises, lineIn(name, files.Position(call.Lparen).Line))
				}
			}
		}
	}
	return premises
}

func TestSuiteBreaksEveryPremise(t *testing.T) {
	for _, language := range sem.Languages() {
		t.Run(language.Name, func(t *testing.T) {
			broken := violations{}
			for _, c := range builtIn(t, language.Name) {
				options := c.Options()
				options.TypeObserver = broken
				if c.Phase != "" {
					if _, err := sem.Check(c.sources(), options); err != nil {
						t.Fatal(err)
					}
				}
			}
			premises := premisesOf(t, language.Name)
			for _, premise := range premises {
				if !broken[premise] {
					t.Errorf("no case breaks the premise at types/%s:%d", premise.file, premise.number)
				}
			}
			t.Log(len(premises), "premises")
			if len(premises) == 0 {
				t.Error("found no premises")
			}
		})
	}
}
