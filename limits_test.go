package sem_test

import (
	"context"
	"io"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/machine"
	"github.com/sem-lang/sem/spec"
)

// longPrograms have so many statements, in each language.
func longPrograms(n int) map[string]string {
	return map[string]string{
		"a.cl":    "class Main { main() : Object { {" + strings.Repeat("1;", n) + "} }; };",
		"a.grace": strings.Repeat("1\n", n),
		"a.groo":  "class MainClass:\n void main():\n  var y\n" + strings.Repeat("  y = 1\n", n),
		"a.olang": "DO { INT x " + strings.Repeat("x := 1 ", n) + "}",
		"a.tard":  "void main() {" + strings.Repeat("1;", n) + "}",
	}
}

func requireLimit(t *testing.T, outcome *sem.Outcome, err error, words string) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	last := len(outcome.Diagnostics) - 1
	if outcome.Status != sem.Limit || !strings.Contains(outcome.Diagnostics[last].Message, words) {
		t.Errorf("wanted a limit that says %q, got %s and %v", words, outcome.Status, outcome.Diagnostics)
	}
}

func TestLimitsCoverParsingAndChecking(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, text := range longPrograms(100_000) {
		sources := program(name, text)
		outcome, err := sem.Check(sources, sem.Options{Limits: sem.Limits{Memory: 16 << 20}})
		requireLimit(t, outcome, err, "16 MiB (--max-memory)")
		outcome, err = sem.Check(sources, sem.Options{Limits: sem.Limits{Timeout: time.Millisecond}})
		requireLimit(t, outcome, err, "1ms (--timeout)")
		outcome, err = sem.CheckContext(cancelled, sources, sem.Options{})
		requireLimit(t, outcome, err, "interrupted")
	}
}

func TestLimitsCoverModules(t *testing.T) {
	outcome, err := sem.Check(program("a.grace", `import "m" as m`), sem.Options{
		Limits:     sem.Limits{Memory: 16 << 20},
		ReadModule: func(string) ([]byte, error) { return []byte(longPrograms(100_000)["a.grace"]), nil },
	})
	requireLimit(t, outcome, err, "--max-memory")
}

// A stepCounter cancels a check at one of its steps.
type stepCounter struct {
	begun, ended, cancelAt int
	cancel                 context.CancelFunc
}

func (*stepCounter) Note(spec.Note)        {}
func (c *stepCounter) End(spec.Conclusion) { c.ended++ }

func (c *stepCounter) Begin(spec.Goal) {
	if c.begun++; c.begun == c.cancelAt {
		c.cancel()
	}
}

func TestAnInterruptedCheckEndsEachStep(t *testing.T) {
	for name, text := range longPrograms(20) {
		for step := 1; step < 8; step++ {
			ctx, cancel := context.WithCancel(t.Context())
			counter := &stepCounter{cancelAt: step, cancel: cancel}
			outcome, err := sem.CheckContext(ctx, program(name, text), sem.Options{TypeObserver: counter})
			requireLimit(t, outcome, err, "interrupted")
			if counter.begun != step || counter.ended != step {
				t.Errorf("%s, cancelled at step %d, began %d and ended %d", name, step, counter.begun, counter.ended)
			}
		}
	}
}

func TestTooManyTokensAreALimitAndNoSyntaxError(t *testing.T) {
	outcome, err := sem.Check(program("a.grace", "["+strings.Repeat("1,", 1_200_000)+"1]"), sem.Options{})
	requireLimit(t, outcome, err, "tokens")
}

func TestOutputThatIsKeptHasALimit(t *testing.T) {
	options := sem.Options{Limits: sem.Limits{Memory: 1 << 20, Steps: 1_000_000}}
	endless, once := `DO WHILE 0 = 0 DO PRINTS "yes"`, `DO PRINTS "`+strings.Repeat("y", 200_000)+`"`
	for _, text := range []string{endless, once} {
		for _, eval := range []engine{sem.Eval, machine.Eval} {
			outcome, err := eval(t.Context(), program("a.olang", text), options)
			requireLimit(t, outcome, err, "the output that is kept passed 1/8 of the memory limit of 1 MiB")
			if len(outcome.Stdout) != 128<<10 {
				t.Errorf("%d bytes were kept", len(outcome.Stdout))
			}
		}
	}
}

func TestADerivationThatIsHeldObeysTheMemoryLimit(t *testing.T) {
	loop := program("a.olang", "DO { INT i WHILE i < 20000 DO i := i + 1 }")
	options := sem.Options{Limits: sem.Limits{Memory: 4 << 20}}
	for _, trace := range []sem.TraceOptions{{Format: spec.HTML}, {Format: spec.DOT, View: spec.View{All: true}}} {
		outcome, err := sem.Trace(t.Context(), io.Discard, loop, options, trace)
		requireLimit(t, outcome, err, "the derivation reached the memory limit")
	}
}

func TestARunIsChargedOnlyForWhatItHolds(t *testing.T) {
	const limit = 4 << 20
	loop := func(body string) []sem.Source {
		return program("a.grace", "var all := list.empty\nvar s := \"\"\nprint 0\nfor (1..200000) do { i -> "+body+" }")
	}
	before := make([]byte, 2*limit)
	var during []byte
	options := sem.Options{Limits: sem.Limits{Memory: limit}, Stdout: funcWriter(func(string) error {
		during = make([]byte, 2*limit)
		return nil
	})}
	if outcome := eval(t, loop(`all := list.with "{i}"`), options); outcome.Status != sem.OK {
		t.Errorf("a run that makes only garbage got %v", outcome.Diagnostics)
	}
	for _, hoard := range []string{
		`all.add "{i}"`, `s := s ++ "{i} is one of the numbers in a very long line"`,
		`def rest = all; all := { rest }`, `def rest = all; all := object { def next is public = rest }`,
	} {
		outcome, err := sem.Eval(t.Context(), loop(hoard), options)
		requireLimit(t, outcome, err, "4 MiB (--max-memory)")
	}
	runtime.KeepAlive(before)
	runtime.KeepAlive(during)
}

func TestALongNameIsNotQuotedWhole(t *testing.T) {
	for _, test := range [][2]string{
		{"a.cl", "class Main { main() : Object { NAME }; };"},
		{"a.cl", "class Main { main() : Int { new TNAME }; }; class TNAME { };"},
		{"a.cl", "class Main { main() : Object { (new TNAME).NAME() }; }; " +
			"class TNAME { NAME() : Object { abort() }; };"},
		{"a.cl", "class Main { main() : Object { case new TNAME of x : Int => 0; esac }; }; class TNAME { };"},
		{"a.grace", "NAME"},
		{"a.grace", "1.NAME"},
		{"a.grace", "class NAME { }\nNAME.other"},
		{"a.grace", "import \"NAME\" as m"},
		{"a.grace", "var NAME\nprint(NAME)"},
		{"a.groo", "class MainClass:\n void main():\n  NAME = 1\n"},
		{"a.olang", "DO NAME := 1"},
		{"a.tard", "void main() { NAME; }"},
		{"a.tard", "void main() { int NAME; read(NAME); }"},
	} {
		text := strings.ReplaceAll(test[1], "NAME", strings.Repeat("n", 20_000))
		outcome := eval(t, program(test[0], text), sem.Options{})
		if len(outcome.Diagnostics) == 0 || len(outcome.Diagnostics[0].String()) > 2000 {
			t.Errorf("%s: the outcome is %s, with %.300s", test[1], outcome.Status, outcome.Diagnostics)
		}
	}
}

// The neighbour holds four times the other run's limit, and waits at its first output until that run has ended.
func TestARunIsNotChargedForItsNeighbour(t *testing.T) {
	const hoarder = `class Main inherits IO { s : String <- "ab"; main() : Object { {
		while s.length() < 32000000 loop s <- s.concat(s) pool; out_string("full"); in_int(); out_int(s.length());
	} }; };`
	const spender = `class Main { i : Int; main() : Object { while i < 500000 loop { new Main; i <- i + 1; } pool }; };`
	var status sem.Status
	whenFull := funcWriter(func(text string) error {
		if text != "full" {
			return nil
		}
		outcome, err := sem.Eval(t.Context(), program("b.cl", spender),
			sem.Options{Limits: sem.Limits{Memory: 8 << 20}})
		if err == nil {
			status = outcome.Status
		}
		return err
	})
	_, err := sem.Eval(t.Context(), program("a.cl", hoarder), sem.Options{Stdout: whenFull})
	if err != nil || status != sem.OK {
		t.Errorf("the run beside a full one ended with %q and %v", status, err)
	}
}
