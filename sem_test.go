package sem_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/sem-lang/sem"
)

func ExampleEval() {
	program := sem.Source{Name: "answer.olang", Text: []byte("DO PRINTI 6 * 7")}
	outcome, err := sem.Eval(context.Background(), []sem.Source{program}, sem.Options{})
	if err != nil {
		panic(err)
	}
	fmt.Println(outcome.Status, outcome.Stdout)
	// Output: ok 42
}

func program(name, text string) []sem.Source { return []sem.Source{{Name: name, Text: []byte(text)}} }

func eval(t *testing.T, sources []sem.Source, options sem.Options) *sem.Outcome {
	t.Helper()
	outcome, err := sem.Eval(t.Context(), sources, options)
	if err != nil {
		t.Error(err)
		return sem.NewOutcome()
	}
	return outcome
}

// countdowns print how deep they have recursed, in each language that has calls.
var countdowns = map[string]string{
	"a.cl": "class Main inherits IO { f(n : Int) : Int { if n = 0 then 0 else 1 + f(n - 1) fi }; " +
		"main() : Object { out_int(f(%d)) }; };",
	"a.grace": "method f(n) { if (n == 0) then { 0 } else { 1 + { m -> f(m) }.apply(n - 1) } }\nprint(f(%d))",
	"a.groo": "class MainClass:\n  int f(int n):\n    if n == 0:\n      return 0\n    return 1 + f(n - 1)\n" +
		"  void main():\n    printi(f(%d))",
	"a.olang": "USING [ PROCEDURE f(INT n) RETURNS INT r IF n > 0 THEN r := 1 + f(n - 1) ] DO PRINTI f(%d)",
}

func requireCountdown(t *testing.T, name string, depth int) {
	t.Helper()
	outcome := eval(t, program(name, fmt.Sprintf(countdowns[name], depth)), sem.Options{})
	if strings.TrimSpace(outcome.Stdout) != fmt.Sprint(depth) {
		t.Errorf("%s at depth %d printed %q: %v", name, depth, outcome.Stdout, outcome.Diagnostics)
	}
}

func TestDeepRecursionWorks(t *testing.T) {
	for name := range countdowns {
		requireCountdown(t, name, 120_000)
	}
}

func TestRunsAreIndependent(t *testing.T) {
	var runs sync.WaitGroup
	for depth := range 8 {
		for name := range countdowns {
			runs.Go(func() { requireCountdown(t, name, depth) })
		}
	}
	runs.Wait()
}

func TestStepLimitIsExact(t *testing.T) {
	loop := program("a.olang", "DO { INT i WHILE i < 1000 DO i := i + 1 }")
	for steps, want := range map[int64]sem.Status{999: sem.Limit, 1000: sem.OK} {
		if got := eval(t, loop, sem.Options{Limits: sem.Limits{Steps: steps}}).Status; got != want {
			t.Errorf("with %d steps the outcome is %s", steps, got)
		}
	}
}

func TestShortRunIsNotChargedForTheHostsHeap(t *testing.T) {
	const limit = 4 << 20
	held := make([]byte, 2*limit)
	outcome := eval(t, program("a.olang", "DO { INT i WHILE i < 1000 DO i := i + 1 }"),
		sem.Options{Limits: sem.Limits{Memory: limit}})
	runtime.KeepAlive(held)
	if outcome.Status != sem.OK {
		t.Errorf("got %v", outcome.Diagnostics)
	}
}

func TestOversizedSourceIsALimit(t *testing.T) {
	if got := eval(t, program("a.cl", strings.Repeat(" ", 8<<20+1)), sem.Options{}).Status; got != sem.Limit {
		t.Errorf("the outcome is %s", got)
	}
}

type funcWriter func(string) error

func (w funcWriter) Write(p []byte) (int, error) { return len(p), w(string(p)) }

func TestPromptComesBeforeTheReadAndCancellingEndsIt(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	silent, keyboard := io.Pipe()
	defer func() { _ = keyboard.Close() }()
	var shown string
	screen := funcWriter(func(text string) error {
		shown += text
		cancel()
		return nil
	})
	outcome, err := sem.Eval(ctx, program("a.olang", `DO { INT n PRINTS "n? " READ n }`),
		sem.Options{Stdin: silent, Stdout: screen})
	if err != nil || outcome.Status != sem.Limit || shown != "n? " {
		t.Errorf("got %+v and %v, after showing %q", outcome, err, shown)
	}
}

func TestClosedOutputEndsTheRun(t *testing.T) {
	closed := funcWriter(func(string) error { return io.ErrClosedPipe })
	_, err := sem.Eval(t.Context(), program("a.olang", `DO WHILE 0 = 0 DO PRINTS "y"`), sem.Options{Stdout: closed})
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("the error is %v", err)
	}
}
