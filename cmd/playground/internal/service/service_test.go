package service_test

import (
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/cmd/playground/internal/service"
	"github.com/sem-lang/sem/spec"
)

// A terminal has lines that its user will type. Its transcript brackets them, and what goes to the error stream.
type terminal struct {
	lines      []string
	transcript strings.Builder
}

func (t *terminal) Show(stream service.Stream, text []byte) {
	if stream == service.Stderr {
		text = []byte("{" + string(text) + "}")
	}
	t.transcript.Write(text)
}

func (t *terminal) Read(p []byte) (int, error) {
	if len(t.lines) == 0 {
		return 0, io.EOF
	}
	line := t.lines[0]
	t.lines = t.lines[1:]
	t.transcript.WriteString("[" + line + "]")
	return copy(p, line+"\n"), nil
}

// files takes names and texts in turn.
func files(parts ...string) (all []sem.Source) {
	for i := 0; i < len(parts); i += 2 {
		all = append(all, sem.Source{Name: parts[i], Text: []byte(parts[i+1])})
	}
	return all
}

func cool(body string) []sem.Source {
	return files("p.cl", "class Main inherits IO { f() : Int { 1 + f() }; main() : Object {\n"+body+"\n}; };")
}

// limits have no clock, and leave the test's own heap out.
var limits = service.Limits{Limits: sem.Limits{Depth: 100}, Output: 1000, TraceSteps: 50}

func serve(t *testing.T, request service.Request, typed ...string) (answer service.Answer, transcript string) {
	user := &terminal{lines: typed}
	answer = service.Serve(t.Context(), request, limits, user)
	return answer, user.transcript.String()
}

func requireProblem(t *testing.T, answer service.Answer, status sem.Status, message string) {
	t.Helper()
	if answer.Status != status || len(answer.Problems) != 1 || !strings.Contains(answer.Problems[0].Message, message) {
		t.Errorf("the answer is %s with %+v, want %s with %q", answer.Status, answer.Problems, status, message)
	}
}

const swappedBranches = `cool/eval/If-True
so, S1, E |- e1 : Bool(true), S2    so, S2, E |- e3 : v3, S3
---
so, S1, E |- if e1 then e2 else e3 fi : v3, S3
`

func TestRun(t *testing.T) {
	echo := cool(`{ out_string("?"); out_int(in_int() + in_int()); }`)
	choice := cool("out_int(if true then 1 else 2 fi)")
	for name, test := range map[string]struct {
		request service.Request
		typed   []string
		want    string
	}{
		"typed input follows the prompt": {service.Request{Files: echo}, []string{"2", "3"}, "?[2][3]5"},
		"given input is all the input":   {service.Request{Files: echo, Input: []byte("2\n")}, []string{"3"}, "?2"},
		"the two streams keep their order": {service.Request{Files: files("p.grace",
			"import \"io\" as io\nio.output.write \"a\"\nio.error.write \"b\"\nio.output.write \"c\"")}, nil, "a{b}c"},
		"Cool's files are one program": {service.Request{Files: append(cool("out_int((new A).n())"),
			files("a.cl", "class A { n() : Int { 7 }; };")...)}, nil, "7"},
		"Grace imports a file, and the library": {service.Request{Files: files(
			"p.grace", "import \"gUnit\" as gUnit\nimport \"m\" as m\nprint(m.n)",
			"m.grace", "method n { 7 }",
			"unused.grace", "print 8")}, nil, "7\n"},
		"the declared rules": {service.Request{Files: choice}, nil, "1"},
		"a changed rule":     {service.Request{Files: append(files("r.rules", swappedBranches), choice...)}, nil, "2"},
	} {
		t.Run(name, func(t *testing.T) {
			test.request.Task = service.Run
			answer, got := serve(t, test.request, test.typed...)
			if answer.Status != sem.OK || got != test.want {
				t.Errorf("the run is %+v with %q, want %q", answer, got, test.want)
			}
		})
	}
}

func TestLimits(t *testing.T) {
	answer, _ := serve(t, service.Request{Task: service.Run, Files: cool("f()")})
	requireProblem(t, answer, sem.Limit, "the depth limit of 100; is there") // It names no flag.

	justOver := `out_string("` + strings.Repeat("y", limits.Output+1) + `")`
	for _, body := range []string{`while true loop out_string("yyy") pool`, justOver} {
		answer, output := serve(t, service.Request{Task: service.Run, Files: cool(body)})
		requireProblem(t, answer, sem.Limit, "the output reached the limit")
		if output != strings.Repeat("y", limits.Output) {
			t.Errorf("%d bytes were shown, want %d", len(output), limits.Output)
		}
	}

	endless := service.Request{Task: service.Evaluation, Files: cool("while true loop 0 pool")}
	answer, _ = serve(t, endless)
	requireProblem(t, answer, sem.Limit, "the limit of 50 steps")

	// However slow the machine, nothing else can end this run.
	hurried := service.Limits{Limits: sem.Limits{Timeout: time.Millisecond}}
	endless.Task = service.Run
	requireProblem(t, service.Serve(t.Context(), endless, hurried, &terminal{}), sem.Limit, "the time limit of 1ms")
}

// A slowUser takes an hour over each line.
type slowUser struct{ terminal }

func (u *slowUser) Read(p []byte) (int, error) {
	time.Sleep(time.Hour)
	return u.terminal.Read(p)
}

func TestWaitingForInputDoesNotCountAsRunning(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // Its clock moves only while everything waits.
		user := &slowUser{terminal{lines: []string{"2", "3"}}}
		request := service.Request{Task: service.Run, Files: cool("out_int(in_int() + in_int())")}
		timed := service.Limits{Limits: sem.Limits{Timeout: time.Second}, Output: 1}
		answer := service.Serve(t.Context(), request, timed, user)
		if got := user.transcript.String(); answer.Status != sem.OK || got != "[2][3]5" {
			t.Errorf("the run is %+v with %q", answer, got)
		}
	})
}

func TestOnlyPatienceLiftsTheTimeLimit(t *testing.T) {
	usual, patient := service.Request{}.Limits(), service.Request{Patient: true}.Limits()
	if usual.Timeout == 0 || patient.Timeout != 0 || patient.Memory != usual.Memory || patient.Output != usual.Output {
		t.Errorf("the limits are %+v, and with patience %+v", usual, patient)
	}
}

func TestCheckGivesThePlaceAndTheRule(t *testing.T) {
	answer, _ := serve(t, service.Request{Task: service.Check, Files: cool("  nowhere")})
	requireProblem(t, answer, sem.StaticError, "nowhere")
	want := &spec.Range{File: "p.cl", Line: 2, Column: 3, EndLine: 2, EndColumn: 10}
	if got := answer.Problems[0]; got.Rule != "cool/type/Var" || !cmp.Equal(got.Range, want) {
		t.Errorf("the problem is %+v at %+v", got, got.Range)
	}
}

func TestCheckReportsAModulesErrorOnce(t *testing.T) {
	for _, main := range []string{`import "m" as m`, "print 1"} {
		answer, _ := serve(t, service.Request{Task: service.Check, Files: files("p.grace", main, "m.grace", "def = 1")})
		if len(answer.Problems) != 1 || answer.Problems[0].Range.File != "m.grace" {
			t.Errorf("with %s, the problems are %+v", main, answer.Problems)
		}
	}
}

func TestRefusals(t *testing.T) {
	program := cool("0")
	for message, request := range map[string]service.Request{
		"has no file":          {Task: service.Run},
		`no task named "sing"`: {Task: "sing", Files: program},
		"cannot tell the lang": {Task: service.Run, Files: files("p.txt", "")},
		"has only rules":       {Task: service.Run, Files: files("r.rules", swappedBranches)},
		"both hold rules":      {Task: service.Run, Files: append(files("a.rules", "", "b.rules", ""), program...)},
		"has no edition":       {Task: service.Check, Files: program, Edition: "first"},
		"give a line":          {Task: service.Typing, Files: program, Lines: "x"},
		"give rules":           {Task: service.Typing, Files: program, Blank: "x"},
		"is a binary file":     {Task: service.Decode, Files: files("p.cl", strings.Repeat("\x00\x00\x01", 99))},
	} {
		answer, _ := serve(t, request)
		requireProblem(t, answer, service.Refused, message)
	}
}

func TestAWrongRuleIsUnderlined(t *testing.T) {
	unbound := strings.Replace(swappedBranches, "fi : v3", "fi : v9", 1)
	answer, _ := serve(t, service.Request{Task: service.Check, Files: append(cool("0"), files("r.rules", unbound)...)})
	if len(answer.Problems) != 1 || answer.Problems[0].Range.File != "r.rules" || answer.Problems[0].Range.Line != 4 {
		t.Errorf("the problems are %+v", answer.Problems)
	}
}

func TestColours(t *testing.T) {
	for _, test := range []struct{ name, text, want string }{
		{"p.cl", `(* 𝄞 *) CLASS A { s : B <- "é"; n : C <- 12; };`,
			`comment (* 𝄞 *)|keyword CLASS|type A|type B|literal "é"|type C|number 12`},
		{"p.grace", `def x = "a{1}b" // c`, `keyword def|literal "a{|number 1|literal }b"|comment // c`},
		{"p.groo", "return 1.5 # c\n", "keyword return|number 1.5|comment # c"},
		{"p.olang", `DO PRINTS "s"`, `keyword DO|keyword PRINTS|literal "s"`},
		{"p.tard", "while ('c')", "keyword while|literal 'c'"},
		{"r.rules", "# ⊢\ncool/eval/X\na / b\n---\nc", "comment # ⊢|keyword cool/eval/X|keyword ---"},
	} {
		answer, _ := serve(t, service.Request{Task: service.Colour, Files: files(test.name, test.text)})
		units := utf16.Encode([]rune(test.text))
		var got []string
		for _, s := range answer.Colours {
			got = append(got, s.Class+" "+strings.TrimSpace(string(utf16.Decode(units[s.From:s.To]))))
		}
		if strings.Join(got, "|") != test.want {
			t.Errorf("%s has the colours %q, want %s", test.text, got, test.want)
		}
	}
}

func TestAMarkWithSeveralRulesIsColoured(t *testing.T) {
	answer, _ := serve(t, service.Request{Task: service.Core, Files: cool("if true then 1 else 2 fi")})
	units := utf16.Encode([]rune(answer.Text))
	for _, s := range answer.Colours {
		if s.Class == "mark" && string(utf16.Decode(units[s.From:s.To])) == "[If-True or If-False] " {
			return
		}
	}
	t.Errorf("the mark of the if has no colour in\n%s", answer.Text)
}

func TestTheExplorerIsThatOfTrace(t *testing.T) {
	program := cool("out_int(1 + in_int())")
	for request, how := range map[*service.Request]sem.TraceOptions{
		{Task: service.Evaluation}:               {},
		{Task: service.Typing}:                   {Types: true},
		{Task: service.Evaluation, Lines: "2"}:   {View: spec.View{Lines: spec.Lines{First: 2, Last: 2}}},
		{Task: service.Typing, Blank: "results"}: {Types: true, Blank: sem.Blanks{Results: true}},
	} {
		var want strings.Builder
		how.Format = spec.HTML
		if _, err := sem.Trace(t.Context(), &want, program, sem.Options{}, how); err != nil {
			t.Fatal(err)
		}
		request.Files = program
		answer, _ := serve(t, *request)
		if answer.Text != want.String() || answer.Starved == how.Types {
			t.Errorf("for %+v the page differs, or Starved is wrongly %v", how, answer.Starved)
		}
	}
}

func TestTexts(t *testing.T) {
	changed := append(cool("if true then 1 else 2 fi"), files("r.rules", swappedBranches)...)
	for want, request := range map[string]service.Request{
		"self.out_int(1)": {Task: service.Desugared, Files: cool("out_int(1)")},
		"add32(":          {Task: service.Core, Files: cool("0")},
		"café\n":          {Task: service.Decode, Files: files("p.cl", "caf\xe9\r\n")},
		`"literal":true`:  {Task: service.Evaluation, Files: cool("0"), Literal: true},
		"Int(2)":          {Task: service.Evaluation, Files: changed},
	} {
		answer, _ := serve(t, request)
		if answer.Status != sem.OK || !strings.Contains(answer.Text, want) {
			t.Errorf("%s gives %s with %+v, and lacks %q", request.Task, answer.Status, answer.Problems, want)
		}
	}
}
