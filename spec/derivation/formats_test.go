package derivation_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/latex"
)

var formats = []spec.Format{spec.Text, spec.JSON, spec.LaTeX, spec.DOT, spec.HTML}

// The hostile program writes and returns text that means something in each format, and has a name to match.
const (
	markup      = `</script><img src=x onerror=alert(1)> {{data}} &amp;`
	commands    = `100% $x^2_a$ #1 ~ {\N\input} 'q' "d"`
	unprintable = "\x1b[31m\x01\r\u202e\uffff é ≤ 世 😀"
	hostileText = markup + commands + unprintable
)

func hostile() sem.Source {
	var calls string
	for _, text := range []string{markup, commands, unprintable} {
		calls += `out_string("` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + "\");\n"
	}
	return sem.Source{Name: `</title>%_\{{data}}"é.cl`,
		Text: []byte("class Main inherits IO { main() : Object { { -- <!--<script>\n" + calls + "} }; };")}
}

// samples are the hostile program, and an example of each language.
func samples(t *testing.T) map[string]sem.Source {
	t.Helper()
	programs := map[string]sem.Source{"hostile": hostile()}
	for _, language := range sem.Languages() {
		paths, _ := filepath.Glob("../../examples/*" + language.Extensions[0])
		if len(paths) == 0 {
			t.Fatalf("there is no example in %s", language.Name)
		}
		var err error
		if programs[language.Name], err = sem.ReadSource(paths[0]); err != nil {
			t.Fatal(err)
		}
	}
	return programs
}

func needTool(t *testing.T, name, debianPackages string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err != nil {
		t.Skipf("%s is not on the PATH (Debian: %s)", name, debianPackages)
	}
	return path
}

type jsonStep struct {
	Rule, Phrase, Result, Output, Selection string
	Span                                    *spec.Range
	Env, Store                              []spec.Binding
	Omitted                                 int
	Premises                                []jsonStep
}

func traceJSON(t *testing.T, program sem.Source, view spec.View) (root jsonStep) {
	t.Helper()
	written := trace(t, program, sem.Options{}, sem.TraceOptions{Format: spec.JSON, View: view})
	if err := json.Unmarshal([]byte(written), &root); err != nil {
		t.Fatal(err)
	}
	return root
}

func (s jsonStep) output() (text string) {
	for _, premise := range s.Premises {
		text += premise.output()
	}
	return text + s.Output
}

func TestJSON(t *testing.T) {
	program := cool(`class Main { main() : Int { let x : Int <- 1 in ~x }; };`)
	span := func(from, to int) *spec.Range {
		return &spec.Range{File: "p.cl", Line: 1, Column: from, EndLine: 1, EndColumn: to}
	}
	x := []spec.Binding{{Name: "x", Location: "ℓ1", Value: "1"}}
	want := jsonStep{Selection: "--in main", Premises: []jsonStep{{
		Rule: "cool/eval/Let", Phrase: "let x : Int <- 1 in ~x", Result: "-1", Span: span(29, 51), Env: x, Store: x,
		Premises: []jsonStep{
			{Rule: "cool/eval/Int", Phrase: "1", Result: "1", Span: span(44, 45), Premises: []jsonStep{}},
			{Rule: "cool/eval/Neg", Phrase: "~x", Result: "-1", Span: span(49, 51), Premises: []jsonStep{}, Omitted: 1},
		},
	}}}
	if diff := cmp.Diff(want, traceJSON(t, program, spec.View{In: "main", Depth: 1})); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
	if got := traceJSON(t, program, spec.View{In: "other"}); len(got.Premises) > 0 {
		t.Errorf("got %v", got)
	}
}

func TestEveryCaseHasOneDerivation(t *testing.T) {
	cases, err := conformance.Load(conformance.BuiltIn())
	if err != nil {
		t.Fatal(err)
	}
	for i, c := range effort.Sample(cases, 16) {
		for _, types := range []bool{false, true} {
			show := func(format spec.Format) string {
				options := c.Options()
				options.Limits.Steps = 200
				return trace(t, c.Program, options, sem.TraceOptions{Format: format, Types: types})
			}
			asJSON, format := show(spec.JSON), formats[i%len(formats)]
			if asJSON != "" && !json.Valid([]byte(asJSON)) {
				t.Errorf("%s: not one JSON value:\n%.2000s", c.Program.Name, asJSON)
			}
			if (show(format) == "") != (asJSON == "") {
				t.Errorf("%s: only one of %s and JSON has a derivation", c.Program.Name, format)
			}
		}
	}
}

// TestEveryViewInEveryFormat looks for stages that do not fit together.
func TestEveryViewInEveryFormat(t *testing.T) {
	programs := samples(t)
	programs["failing"] = counting(100)
	lines := spec.Lines{First: 2, Last: 9}
	for name, program := range effort.Entries(programs, 3) {
		for i, view := range []spec.View{
			{Depth: 2}, {Core: true, Depth: 5}, {Library: true, Lines: lines}, {Lines: lines, Depth: 1},
			{Rule: "core/Seq", Depth: 3}, {All: true, In: "main"},
		} {
			for _, format := range formats {
				options := sem.Options{Limits: sem.Limits{Steps: int64(20 + 30*i)}}
				got := trace(t, program, options, sem.TraceOptions{Format: format, View: view})
				if got == "" || format == spec.JSON && !json.Valid([]byte(got)) {
					t.Errorf("%s as %s under %+v:\n%.2000s", name, format, view, got)
				}
			}
		}
	}
}

func TestHostileTextStaysText(t *testing.T) {
	if got := traceJSON(t, hostile(), spec.View{}).output(); got != hostileText {
		t.Errorf("JSON has the output %q", got)
	}
	for _, view := range []spec.View{{}, {Core: true, All: true}, {In: "main", Depth: 1}, {In: hostileText}} {
		for _, format := range []spec.Format{spec.Text, spec.LaTeX, spec.DOT} {
			unsafe := func(r rune) bool {
				return r != '\n' && unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) ||
					format == spec.LaTeX && r > unicode.MaxASCII
			}
			got := trace(t, hostile(), sem.Options{}, sem.TraceOptions{Format: format, View: view})
			if i := strings.IndexFunc(got, unsafe); i >= 0 {
				t.Errorf("%s has %.20q", format, got[i:])
			}
		}
	}
}

// compile runs pdflatex, and requires that everything fits its page and is in its font.
func compile(t *testing.T, document string) {
	t.Helper()
	const packages = "texlive-latex-extra, texlive-science"
	pdflatex, folder := needTool(t, "pdflatex", packages), t.TempDir()
	for _, style := range []string{"mathpartir.sty", "stmaryrd.sty", "adjustbox.sty"} {
		if exec.Command(needTool(t, "kpsewhich", packages), style).Run() != nil {
			t.Skipf("%s is missing (Debian: %s)", style, packages)
		}
	}
	if err := os.WriteFile(filepath.Join(folder, "d.tex"), []byte(document), 0o644); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), pdflatex, "-interaction=nonstopmode", "-halt-on-error",
		"-no-shell-escape", "d.tex")
	command.Dir = folder
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output[max(0, len(output)-1500):])
	}
	log, _ := os.ReadFile(filepath.Join(folder, "d.log"))
	for _, complaint := range []string{"Overfull", "Missing character"} {
		if i := bytes.Index(log, []byte(complaint)); i >= 0 {
			t.Errorf("%.400s", log[i:])
		}
	}
}

func TestLaTeXCompiles(t *testing.T) {
	derivation := func(program sem.Source, how sem.TraceOptions) string {
		how.Format = spec.LaTeX
		return trace(t, program, sem.Options{Limits: sem.Limits{Steps: 1000}}, how)
	}
	var rules strings.Builder
	if err := latex.WriteRules(&rules, "Rules", spec.Rules()); err != nil {
		t.Fatal(err)
	}
	documents := map[string]string{
		"rules": rules.String(),
		"deep":  derivation(cool(endlessRecursion), sem.TraceOptions{}),
		"wide": derivation(cool("class Main { main() : Int { {"+strings.Repeat("1 + 2;", 200)+"} }; };"),
			sem.TraceOptions{}),
		"failing": derivation(counting(100),
			sem.TraceOptions{View: spec.View{Core: true, Lines: spec.Lines{First: 2, Last: 2}}}),
		"no steps": derivation(hostile(), sem.TraceOptions{View: spec.View{In: hostileText}}),
	}
	for name, program := range samples(t) {
		documents[name] = derivation(program, sem.TraceOptions{})
		documents[name+" types"] = derivation(program, sem.TraceOptions{Types: true})
	}
	for name, document := range effort.Entries(documents, 9) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			compile(t, document)
		})
	}
}

// draw runs Graphviz, and returns the lines of text in its picture.
func draw(t *testing.T, graph string) []string {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), needTool(t, "dot", "graphviz"), "-Tsvg")
	command.Stdin, command.Stderr = strings.NewReader(graph), &complaints
	output, err := command.Output()
	if err != nil || strings.Contains(complaints.String(), "Error") {
		t.Fatalf("%v\n%s", err, &complaints)
	}
	var picture struct {
		Texts []string `xml:"g>g>text"`
	}
	if err := xml.Unmarshal(output, &picture); err != nil {
		t.Fatal(err)
	}
	return picture.Texts
}

func TestGraphvizAcceptsDOT(t *testing.T) {
	for name, program := range samples(t) {
		t.Run(name, func(t *testing.T) {
			var tree strings.Builder
			if _, err := sem.Show(&tree, sem.AST, spec.DOT, []sem.Source{program}, sem.Options{}); err != nil {
				t.Fatal(err)
			}
			derived := trace(t, program, sem.Options{}, sem.TraceOptions{Format: spec.DOT})
			for _, graph := range []string{tree.String(), derived} {
				lines := draw(t, graph)
				for _, want := range []string{"</script><img src=x", `{\\N\\input} 'q' \"d\"`} {
					if !slices.ContainsFunc(lines,
						func(line string) bool { return name != "hostile" || strings.Contains(line, want) }) {
						t.Errorf("%q is not in %q", want, lines)
					}
				}
			}
		})
	}
}
