package sem_test

import (
	"io/fs"
	"path/filepath"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/sem-lang/sem"
)

func TestGraceModuleSearch(t *testing.T) {
	files := fstest.MapFS{
		"home/near.grace":  {Data: []byte(`print "beside"`)},
		"first/near.grace": {Data: []byte(`print "hidden by the one beside"`)},
		"first/far.grace":  {Data: []byte(`print "first on the path"`)},
		"last/far.grace":   {Data: []byte(`print "hidden by the first"`)},
		"last/sys.grace":   {Data: []byte(`print "before the library"`)},
	}
	main := sem.Source{Name: "home/main.grace", Text: []byte("import \"near\" as a\nimport \"far\" as b\nimport \"sys\" as c\n42")}
	outcome, err := sem.Eval(t.Context(), []sem.Source{main}, sem.Options{
		ModulePath: []string{"first", "last"},
		ReadModule: func(path string) ([]byte, error) { return fs.ReadFile(files, filepath.ToSlash(path)) },
	})
	if err != nil {
		t.Fatal(err)
	}
	if want := "beside\nfirst on the path\nbefore the library\n"; outcome.Stdout != want || outcome.Result != nil {
		t.Errorf("got %+v, want the output %q and no result", outcome, want)
	}
}

// Runs share the library's parsed declarations, and must share nothing else.
func TestGraceRunsConcurrently(t *testing.T) {
	main := sem.Source{Name: "main.grace", Text: []byte("def n: Comparable = 2\ntype Comparable = interface { <(_) }\nprint(list [n, 1].sorted)")}
	var runs sync.WaitGroup
	for range 4 {
		runs.Go(func() {
			if outcome, err := sem.Eval(t.Context(), []sem.Source{main}, sem.Options{}); err != nil || outcome.Stdout != "list [1, 2]\n" {
				t.Errorf("got %+v, %v", outcome, err)
			}
		})
	}
	runs.Wait()
}

func TestGraceRunTimeAdvice(t *testing.T) {
	for program, want := range map[string]string{
		`"a".sise`:                              `no method sise on "a"; did you mean size?`,
		`"a" + "b"`:                             `no method +(_) on "a"; did you mean ++(_)?`,
		`1 ++ "st"`:                             "no method ++(_) on 1; request asString of it first",
		`[1].do { print "once" }`:               "no method apply(_) on a block; it has apply, with another number of parameters",
		`if (true) then (3)`:                    "no method apply on 3; a block, in braces, is needed here",
		"def T = object { }\nvar x: T := 1":     "no method matches(_) on a T; a type or a pattern is needed here",
		"object { def x is public = 1 }.x := 2": "no method x:=(_) on an object; only a var can be assigned",
		`object { } == 1`:                       "no method ==(_) on an object; an object has no equality unless it declares it, or uses equality or identityEquality",
	} {
		outcome, err := sem.Eval(t.Context(), []sem.Source{{Name: "main.grace", Text: []byte(program)}}, sem.Options{})
		if err != nil || len(outcome.Diagnostics) != 1 || outcome.Diagnostics[0].Message != "NoSuchMethod: "+want {
			t.Errorf("%s: got %+v, %v; want %s", program, outcome, err, want)
		}
	}
}
