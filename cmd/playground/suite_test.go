package main

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/cmd/playground/internal/service"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/internal/browsertest"
	"github.com/sem-lang/sem/syntax/source"
)

// workerDriver defines ask, which gives a request to one of the site's own workers, and its user types nothing.
const workerDriver = `(async () => {
	const binary = (await fetch("sem.wasm.gz")).body.pipeThrough(new DecompressionStream("gzip"));
	const worker = new Worker("worker.js");
	worker.postMessage({ module: await WebAssembly.compile(await new Response(binary).arrayBuffer()) });
	window.ask = request => new Promise((resolve, reject) => {
		let output = "";
		worker.onmessage = ({ data }) => {
			if (data.type === "prompt") worker.postMessage({ line: "" });
			if (data.stream === "stdout") for (const byte of data.bytes) output += String.fromCharCode(byte);
			if (data.type === "answer") resolve(JSON.stringify({ ...data.answer, output: btoa(output) }));
			if (data.type === "crash") reject(new Error(data.reason));
		};
		worker.postMessage({ request: JSON.stringify(request) });
	});
})()`

// A worker is the WebAssembly build, in Chromium. It takes one request at a time.
type worker struct{ tab context.Context }

func startWorker(t *testing.T) worker {
	address := host(t, nil)
	p := browsertest.Page{TB: t, Tab: browsertest.Start(t)}
	p.Do(chromedp.Navigate(address))
	p.Evaluate(workerDriver)
	return worker{p.Tab}
}

type workerAnswer struct {
	service.Answer
	Output []byte
}

// ask lifts the time limit, so that the machine's speed does not matter.
func (w worker) ask(request service.Request) (answer workerAnswer, err error) {
	request.Patient = true
	argument, _ := json.Marshal(request) // Nothing in a request can fail to be encoded.
	text, err := chromedp.Run(w.tab, chromedp.Evaluate[string]("ask("+string(argument)+")", chromedp.EvalAwaitPromise))
	if err == nil {
		err = json.Unmarshal([]byte(text), &answer)
	}
	return answer, err
}

// Run implements [conformance.Implementation].
func (w worker) Run(_ context.Context, c *conformance.Case, _ sem.Limits) (conformance.Behaviour, error) {
	answer, err := w.ask(service.Request{
		Task: service.Run, Files: filesOf(c), Edition: c.Edition, Seed: c.Seed, Input: []byte(c.Input),
	})
	if err != nil {
		return conformance.Behaviour{}, fmt.Errorf("%s: %w", c.Program.Name, err)
	}
	b := conformance.Behaviour{Status: answer.Status, Output: string(answer.Output), Result: answer.Result}
	if b.Result == nil {
		b.Result = new("")
	}
	for _, problem := range answer.Problems {
		if problem.Kind != source.Warning && problem.Range != nil {
			b.Line, b.Message = problem.Range.Line, problem.Message
			break
		}
	}
	return b, nil
}

// filesOf returns a case's program with the modules that checking it reads.
func filesOf(c *conformance.Case) []sem.Source {
	files := []sem.Source{c.Program}
	options := c.Options()
	options.ReadModule = func(path string) ([]byte, error) {
		text, err := c.Options().ReadModule(path)
		if err == nil {
			files = append(files, sem.Source{Name: path, Text: text})
		}
		return text, err
	}
	_, _ = sem.Check([]sem.Source{c.Program}, options) // The worker will find the same faults.
	return files
}

func TestSuiteOnWebAssembly(t *testing.T) {
	runner := conformance.Runner{Implementation: startWorker(t), Jobs: 1}
	cases, err := conformance.Load(conformance.BuiltIn())
	if err != nil {
		t.Fatal(err)
	}
	report, err := runner.Conform(t.Context(), cases)
	if err != nil {
		t.Fatal(err)
	}
	t.Logf("%d of %d cases pass", report.Count(conformance.Pass), len(cases))
	for _, result := range report.Results {
		if result.Verdict != conformance.Pass {
			t.Errorf("%+v", result)
		}
	}
	if len(report.Results) != len(cases) {
		t.Errorf("only %d were run", len(report.Results))
	}
}

// TestDepthOnWebAssembly goes far deeper than a browser's stack allows, in each stage. One worker must survive it all.
func TestDepthOnWebAssembly(t *testing.T) {
	w := startWorker(t)
	file := func(name, text string) []sem.Source { return []sem.Source{{Name: name, Text: []byte(text)}} }
	sum := func(depth int) string { return strings.Repeat("(1 + ", depth) + "0" + strings.Repeat(")", depth) }
	cool := func(number string) []sem.Source { return file("p.cl", coolMain("out_int("+number+")")) }
	ownRules := file("r.rules", "cool/eval/True\n---\nso, S, E |- true : Bool(true), S\n")
	for _, test := range []struct {
		task  service.Task
		files []sem.Source
		want  string // in the output, the text or the limit's message
	}{
		{service.Run, cool("down(20000)"), "20000"},
		{service.Run, append(cool("down(3000)"), ownRules...), "3000"},
		{service.Run, cool("down(~1)"), "the calls reached the depth limit"},
		{service.Evaluation, cool("down(3000)"), `"3000"`},
		{service.Run, cool(sum(3000)), "3000"},
		{service.Typing, cool(sum(3000)), "cool/type/Arith"},
		{service.Desugared, cool(sum(3000)), "(1 + 0)))"},
		{service.Core, cool(sum(3000)), "[Arith] add32("},
		{service.Run, cool(sum(30000)), "the nesting limit"},
		{service.Run, file("p.grace", "print("+sum(3000)+")"), "3000"},
		{service.Run, file("p.groo", "class MainClass:\n    void main():\n        printi("+sum(3000)+")\n"), "3000"},
		{service.Run, file("p.olang", "DO PRINTI "+sum(3000)), "3000"},
		{service.Run, file("p.tard", "void main() { write("+sum(3000)+"); }"), "3000"},
		{service.Run, file("p.grace", "var s := \"s\"\nwhile {true} do { s := s ++ s }"), "limit"},
		{service.Run, cool("6 * 7"), "42"},
	} {
		answer, err := w.ask(service.Request{Task: test.task, Files: test.files})
		if err != nil {
			t.Fatalf("%s of %.200s: %v", test.task, test.files[0].Text, err)
		}
		got := string(answer.Output) + answer.Text
		if answer.Status == sem.Limit {
			got = answer.Problems[0].Message
		}
		if !strings.Contains(got, test.want) {
			t.Errorf("%s of %.200s gives %s, %.200v and %.200q, want %q",
				test.task, test.files[0].Text, answer.Status, answer.Problems, got, test.want)
		}
	}
}

// coolMain is a program with a body on its third line. Its method down returns n after n calls.
func coolMain(body string) string {
	return "class Main inherits IO {\n" +
		"down(n : Int) : Int { if n = 0 then 0 else 1 + down(n - 1) fi };\n" +
		"main() : Object { " + body + " }; };"
}
