package sem_test

import (
	"io"
	"io/fs"
	"os"
	"path"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

func FuzzCool(f *testing.F)  { fuzz(f, "cool", ".cl") }
func FuzzGrace(f *testing.F) { fuzz(f, "grace", ".grace") }
func FuzzGroo(f *testing.F)  { fuzz(f, "groo", ".groo") }
func FuzzO(f *testing.F)     { fuzz(f, "o", ".olang") }
func FuzzTard(f *testing.F)  { fuzz(f, "tard", ".tard") }

// fuzz takes any text through every stage, starting from the language's cases (all of them, with -tags long).
func fuzz(f *testing.F, language, extension string) {
	cases := os.DirFS(path.Join("conformance/suite", language))
	var texts []string
	err := fs.WalkDir(cases, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != extension {
			return err
		}
		text, err := fs.ReadFile(cases, name)
		texts = append(texts, string(text))
		return err
	})
	if err != nil {
		f.Fatal(err)
	}
	for _, text := range effort.Sample(texts, 8) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first := survive(t, program("fuzz"+extension, text))
		if first == nil || first.Status == sem.SyntaxError || first.Status == sem.Limit {
			return
		}
		if strings.Contains(text, `"beginningStudent"`) || strings.Contains(text, `"requireTypes"`) {
			return // These dialects of Grace judge comments and keywords, which desugaring removes.
		}
		var printed strings.Builder
		_, err := sem.Show(&printed, sem.Desugared, spec.Text, program("fuzz"+extension, text), sem.Options{})
		if err != nil || printed.Len() == 0 {
			return
		}
		second := survive(t, program("fuzz"+extension, printed.String()))
		if second != nil && second.Status != sem.Limit && (first.Status == sem.OK) != (second.Status == sem.OK) {
			t.Errorf("the outcome is %s, but %s once desugared:\n%s\n%v%v", first.Status, second.Status, &printed,
				first.Diagnostics, second.Diagnostics)
		}
	})
}

// survive runs a program and requires that sem itself does not fail.
// It returns nil for a text that is refused as binary.
func survive(t *testing.T, sources []sem.Source) *sem.Outcome {
	outcome, err := sem.Eval(t.Context(), sources, sem.Options{
		Stdin: strings.NewReader("3\nword\n"), Stdout: io.Discard,
		Limits:     sem.Limits{Steps: 5000, Depth: 200, Memory: 64 << 20},
		ReadModule: func(string) ([]byte, error) { return nil, fs.ErrNotExist },
	})
	if err != nil {
		return nil
	}
	for _, d := range outcome.Diagnostics {
		rendered := d.String()
		if outcome.Status == sem.InternalError || d.Message == "" {
			t.Fatal(rendered)
		}
	}
	return outcome
}
