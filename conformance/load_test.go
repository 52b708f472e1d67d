package conformance

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax"
)

type tree = map[string]string

// inFolder makes a new folder with some files the current one.
func inFolder(t *testing.T, files tree) {
	t.Helper()
	t.Chdir(t.TempDir())
	all := contents{}
	for name, text := range files {
		all[name] = []byte(text)
	}
	if err := all.write("."); err != nil {
		t.Fatal(err)
	}
}

func filesIn(t *testing.T, folder string) tree {
	t.Helper()
	files := tree{}
	if err := fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := os.ReadFile(filepath.Join(folder, name))
		files[name] = string(text)
		return err
	}); err != nil {
		t.Fatal(err)
	}
	return files
}

func load(t *testing.T, paths ...string) []*Case {
	t.Helper()
	cases, err := LoadPaths(paths...)
	if err != nil {
		t.Fatal(err)
	}
	return cases
}

func namesOf(cases []*Case) []string {
	return syntax.Map(cases, func(c *Case) string { return c.Program.Name })
}

func requireEqual[Value any](t *testing.T, want, got Value) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmp.AllowUnexported(Expectation{})); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func requireError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("wanted an error that says %q, got %v", want, err)
	}
}

func verdictsOf(t *testing.T, report *Report, err error) map[string]Verdict {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	verdicts := map[string]Verdict{}
	for _, result := range report.Results {
		verdicts[result.Name] = result.Verdict
	}
	return verdicts
}

// coolMain is a Cool program with one expression, on line 2.
func coolMain(body string) string {
	return "class Main inherits IO { main() : Object {\n" + body + "\n}; };\n"
}

func TestLoadReadsSidecars(t *testing.T) {
	inFolder(t, tree{
		"a.cl": "", "a.out": "1\n", "a.in": "2\n", "a.result": " 3\n",
		"b/c.d.CL": "", "b/c.d.fails": "\uFEFFstatic 12\r\n",
		"e.tard": "", "e.accept": "",
		"support.cl": "", ".hidden/f.cl": "", ".hidden/f.out": "",
	})
	cases := load(t, ".")
	requireEqual(t, []string{"a.cl", "b/c.d.CL", "e.tard"}, namesOf(cases))
	requireEqual(t, []Expectation{{Output: new("1\n"), Result: new("3")}, {Phase: Static, Line: 12}, {CheckOnly: true}},
		syntax.Map(cases, func(c *Case) Expectation { return c.Expectation }))
	requireEqual(t, "2\n", cases[0].Input)
	requireEqual(t, []string{"support.cl"}, cases[0].support)
}

func TestLoadFindsTheNearestFlagsEvenAboveTheSuite(t *testing.T) {
	inFolder(t, tree{
		"FLAGS": "--edition 2017 --seed=4\n", "a/b/x.grace": "", "a/b/x.out": "", "a/b/y.cl": "", "a/b/y.out": "",
		"a/c/FLAGS": "", "a/c/z.grace": "", "a/c/z.out": "",
	})
	t.Chdir("a")
	flags := syntax.Map(load(t, "b", "c/z.grace"), (*Case).flags)
	requireEqual(t, []string{"--edition 2017\n--seed 4\n", "--seed 4\n", ""}, flags)
}

func TestLoadRefusesMalformedFiles(t *testing.T) {
	for want, files := range map[string]tree{
		`x.fails: there is no phase named "typing"`: {"x.fails": "typing"},
		`x.fails: "two" is not a line number`:       {"x.fails": "static two"},
		`x.fails: write PHASE or PHASE LINE`:        {"x.fails": ""},
		`FLAGS: cannot use "--fast"`:                {"FLAGS": "--fast"},
		`x.out: it is not a plain file`:             {"x.out/y": ""},
	} {
		files["x.cl"] = ""
		inFolder(t, files)
		_, err := LoadPaths(".")
		requireError(t, err, want)
	}
}

func TestSpoofaxProgramsWithNoOutputMustFail(t *testing.T) {
	inFolder(t, tree{
		"good/a.grace": "import \"m\" as m\nprint(m.x)\n", "good/a.output": "\n 1 \r\n",
		"good/m.grace": "method x { 1 }\n",
		"bad/b.grace":  "print(nothing)\n", "bad/c.grace": "print(1)\n",
	})
	report, err := Runner{}.Conform(t.Context(), load(t, "."))
	want := map[string]Verdict{"good/a.grace": Pass, "bad/b.grace": Pass, "bad/c.grace": Fail}
	requireEqual(t, want, verdictsOf(t, report, err))
}

func TestExportedSuiteIsTheBuiltInOne(t *testing.T) {
	cases := builtIn(t, "")
	inFolder(t, nil)
	for range 2 {
		if err := Export(cases, "."); err != nil {
			t.Fatal(err)
		}
	}
	exported := filesIn(t, ".")
	if err := fs.WalkDir(BuiltIn(), ".", func(name string, entry fs.DirEntry, err error) error {
		if text, _ := fs.ReadFile(BuiltIn(), name); !entry.IsDir() && exported[name] != string(text) {
			t.Errorf("%s is not exported, or belongs to no case", name)
		}
		return err
	}); err != nil {
		t.Fatal(err)
	}
	requireEqual(t, namesOf(cases), namesOf(load(t, ".")))
}

func TestSavingChangesNoFile(t *testing.T) {
	inFolder(t, tree{"x.out": "mine"})
	c := &Case{Program: sem.Source{Name: "x.cl"}, Expectation: Expectation{Output: new("sem's")}}
	requireError(t, c.Save("."), "x.out is already there")
	requireEqual(t, tree{"x.out": "mine"}, filesIn(t, "."))
}

func TestUpdateLosesNothing(t *testing.T) {
	prints := coolMain("out_int(1)")
	programs := tree{
		"new.cl": prints, "stale.cl": prints, "fixed.cl": prints, "right.cl": "?",
		"aborts.cl": coolMain("out_int(1).abort()"), "loops.cl": coolMain("while true loop 0 pool"),
		"twin.cl": prints, "twin.tard": "", "stale.out.old": "older",
	}
	before := tree{"stale.out": "2", "fixed.fails": "static", "right.fails": "rejected"}
	after := tree{
		"new.out": "1", "stale.out": "1", "stale.out.old2": "2", "fixed.out": "1", "fixed.fails.old": "static",
		"right.fails": "rejected", "aborts.out": "1", "aborts.fails": "runtime 2\n",
	}
	for name, text := range programs {
		before[name], after[name] = text, text
	}
	inFolder(t, before)
	all, err := LoadPrograms("", ".")
	if err != nil {
		t.Fatal(err)
	}
	report, err := Runner{Limits: sem.Limits{Steps: 1000}}.Update(t.Context(), all)
	requireEqual(t, map[string]Verdict{
		"new.cl": Updated, "stale.cl": Updated, "fixed.cl": Updated, "aborts.cl": Updated, "right.cl": Pass,
		"loops.cl": Fail, "twin.cl": Fail, "twin.tard": Fail,
	}, verdictsOf(t, report, err))
	requireEqual(t, after, filesIn(t, "."))
}

func TestShardsPartitionASuite(t *testing.T) {
	cases, seen := builtIn(t, "cool"), map[*Case]int{}
	for _, text := range []string{"1/3", "2/3", "3/3"} {
		shard, err := ParseShard(text)
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range shard.Of(cases) {
			seen[c]++
		}
	}
	for _, c := range cases {
		requireEqual(t, 1, seen[c])
	}
	for _, text := range []string{"", "2", "0/2", "3/2", "a/b", "1/0", "-1/-1"} {
		_, err := ParseShard(text)
		requireError(t, err, "give I/N")
	}
}

func TestKnownFailures(t *testing.T) {
	known, err := ParseKnownFailures("# later\r\ncool/new/  # a folder\nlet-*\n./one.tard\na#b\n")
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]bool{
		"cool/new/x.cl": true, "../suite/cool/new/x.cl": true, "cool/newer/x.cl": false,
		"cool/let-it.cl": true, "cool/outlet-it.cl": false,
		"tard/one.tard": true, "tard/one.cl": false, "a#b.cl": true, "later.cl": false,
	} {
		if known.Has(name) != want {
			t.Errorf("Has(%q) is not %v", name, want)
		}
	}
	_, err = ParseKnownFailures("x\n[")
	requireError(t, err, "line 2")
}
