package pipeline_test

import (
	"io/fs"
	"path/filepath"
	"strings"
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
	const text = "import \"near\" as a\nimport \"far\" as b\nimport \"sys\" as c\n42"
	main := sem.Source{Name: "home/main.grace", Text: []byte(text)}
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
	const text = "def n: Comparable = 2\ntype Comparable = interface { <(_) }\nprint(list [n, 1].sorted)"
	main := sem.Source{Name: "main.grace", Text: []byte(text)}
	var runs sync.WaitGroup
	for range 4 {
		runs.Go(func() {
			outcome, err := sem.Eval(t.Context(), []sem.Source{main}, sem.Options{})
			if err != nil || outcome.Stdout != "list [1, 2]\n" {
				t.Errorf("got %+v, %v", outcome, err)
			}
		})
	}
	runs.Wait()
}

func TestGraceRunTimeAdvice(t *testing.T) {
	for program, want := range map[string]string{
		`"a".sise`:  `no method sise on "a"; did you mean size?`,
		`"a" + "b"`: `no method +(_) on "a"; did you mean ++(_)?`,
		`1 ++ "st"`: "no method ++(_) on 1; request asString of it first",
		`[1].do { print "once" }`: "no method apply(_) on a block; " +
			"it has apply, with another number of parameters",
		`(3).apply`:                             "no method apply on 3; a block, in braces, is needed here",
		"def T = object { }\nvar x: T := 1":     "no method matches(_) on a T; a type or a pattern is needed here",
		"object { def x is public = 1 }.x := 2": "no method x:=(_) on an object; only a var can be assigned",
		`object { } == 1`: "no method ==(_) on an object; " +
			"an object has no equality unless it declares it, or uses equality or identityEquality",
	} {
		outcome, err := sem.Eval(t.Context(), []sem.Source{{Name: "main.grace", Text: []byte(program)}}, sem.Options{})
		if err != nil || len(outcome.Diagnostics) != 1 || outcome.Diagnostics[0].Message != "NoSuchMethod: "+want {
			t.Errorf("%s: got %+v, %v; want %s", program, outcome, err, want)
		}
	}
}

// Each program has one mistake, which must make one message, on the given line.
func TestGraceMistakes(t *testing.T) {
	const continues, noIndex = "continue the one before; to start a new statement", "brackets do not index"
	const needsPattern, isPublic = "a case or a catch", "declare it 'is public'"
	for _, mistake := range []struct {
		program string
		line    int
		want    string
	}{
		{"print \"a\"\n    print \"b\"", 2, continues},
		{"var x := 1\n    x := 2", 2, continues},
		{"def x = 1\n    def y = 2", 2, continues},
		{"def xs = list.empty\nprint(xs)\n    xs.add(1)", 3, continues},
		{"def x = 1\ndef y = x\n    print(y)", 3, continues},
		{"def x = 1\nmethod m {\n    print(x)\n        x\n}", 5, "the indentation makes line 4 continue"},
		{"print 1\n    if (true) then { 2 }", 2, continues},
		{"if (true) then { 2 }\n    print 1", 2, continues},
		{"list.empty.add(1)\n    print 1", 1, "the indentation makes that line continue"},

		{"if (true) then\n    print 1\n}", 1, "a { is missing after 'then'"},
		{"if (true) then\n    \"big\"\n} else {\n    2\n}", 1, "a { is missing after 'then'"},
		{"if (true) then {\n    1\n} else\n    print 2\n}", 3, "a { is missing after 'else'"},
		{"while { true } do\n    print 1", 1, "a { is missing after 'do'"},
		{"if (true) then print 1", 1, "a { is missing after 'then'"},
		{"method m(x)\n    print(x)\n    x\n}", 1, "a { is missing after ')'"},
		{"class c {\n    method m\n        1\n    }\n}", 2, "a { is missing after 'm'"},

		{"def xs = [1]\nprint(xs[1])", 2, noIndex + ", so write xs.at(1)"},
		{"method m(xs, i) { xs[i + 1] }", 1, "write xs.at(i + 1)"},
		{"def xs = [[1]]\nxs[1][1]", 2, noIndex},
		{"\"abc\"[1]", 1, noIndex},
		{"def xs = [1]\nxs(1)", 2, "xs.at(…)"},
		{"def xs = [1]\nxs[1] := 2", 2, "xs.at(i) put(value)"},
		{"def xs = [1]\nxs[1] = 2", 2, "xs.at(i) put(value)"},
		{"object { def xs is public = [1] }.xs[1]", 1, "write .at(i)"},
		{"object {\n    def xs = [1]\n    method m { self.xs[1] }\n}", 3, "write self.xs.at(1)"},

		{"[1].append(2)", 1, "a sequence cannot change, but a list can"},
		{"[1].add(2)", 1, "a sequence cannot change, but a list can"},
		{"[1].at 1 put 2", 1, "a sequence cannot change, but a list can"},
		{"(1..3).removeFirst", 1, "a sequence cannot change, but a list can"},
		{"\"ab\".at 1 put \"c\"", 1, "a string cannot change"},

		{"object { var x := 1 }.x", 1, isPublic},
		{"object { var x is readable := 1 }.x := 2", 1, "to assign to it from outside its object, " + isPublic},
		{"object { method m is confidential { } }.m", 1, isPublic},

		{"match (2) case { print 1 }", 1, needsPattern},
		{"match (2) case { a, b → 1 }", 1, needsPattern},
		{"try { Exception.raise \"e\" } catch { print 1 }", 1, needsPattern},
		{"match (2) case 2 { print 1 }", 1, needsPattern},
		{"match (2) case { 2 print 1 }", 1, needsPattern},
		{"match (2) case { → 1 }", 1, needsPattern},
		{"try { } catch (e) { print 1 }", 1, needsPattern},

		{"dialect \"objectdraw\"\ndrawLine", 1, "need a web browser"},
		{"import \"ast\" as ast", 1, "a part of the compiler minigrace"},
		{"native \"js\" code ‹1›", 1, "sem cannot run native code"},
		{"import \"io\" as io\nio.listdir \".\"", 2, "no files or processes"},
		{"method m⟦T⟧ forall U { }", 1, "lists its type parameters once"},
	} {
		source := sem.Source{Name: "main.grace", Text: []byte(mistake.program)}
		outcome, err := sem.Eval(t.Context(), []sem.Source{source}, sem.Options{})
		if err != nil {
			t.Fatal(err)
		}
		got := outcome.Diagnostics
		if len(got) != 1 || got[0].Span.Position().Line != mistake.line ||
			!strings.Contains(got[0].Message, mistake.want) {
			t.Errorf("%s\ngot %v\nwant, on line %d, %s", mistake.program, got, mistake.line, mistake.want)
		}
	}
}

func TestGraceDialectWithAChecker(t *testing.T) {
	dialect := "def thisDialect is public = object {\n    method parseChecker(tree) { }\n" +
		"    method atStart(name) { print(name) }\n}"
	files := fstest.MapFS{"strict.grc": {Data: []byte(dialect)}}
	main := sem.Source{Name: "main.grc", Text: []byte(`dialect "strict"`)}
	outcome, err := sem.Eval(t.Context(), []sem.Source{main}, sem.Options{ReadModule: files.ReadFile})
	if err != nil {
		t.Fatal(err)
	}
	if outcome.Stdout != "main\n" || len(outcome.Caveats) != 1 ||
		!strings.Contains(outcome.Caveats[0].Message, "checker") {
		t.Errorf("got %+v, want the module's name and a caveat about the checker", outcome)
	}
}
