package sem_test

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"net"
	"strings"
	"testing"
	"testing/fstest"
	"testing/iotest"
	"time"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/machine"
	"github.com/sem-lang/sem/internal/saved"
)

// An adder is a program that prints the sum of two lines, with the engine that runs it.
type adder struct {
	sources []sem.Source
	eval    engine
}

type engine func(context.Context, []sem.Source, sem.Options) (*sem.Outcome, error)

const (
	coolAdder  = "class Main inherits IO { main() : Object { out_int(in_int() + in_int()) }; };"
	graceAdder = "import \"io\" as io\nprint(io.input.getline.asNumber + io.input.getline.asNumber)"
	oAdder     = "DO { INT m INT n READ m READ n PRINTI m + n }"
)

var adders = map[string]adder{
	"Cool":  {program("a.cl", coolAdder), sem.Eval},
	"Grace": {program("a.grace", graceAdder), sem.Eval},
	"Tard":  {program("a.tard", "void main() { int m; int n; read(m, n); write(m + n); }"), sem.Eval},
	"O":     {program("a.olang", oAdder), sem.Eval},

	"the O machine": {program("a.olang", oAdder), machine.Eval},
}

func (a adder) requireSum(t *testing.T, input io.Reader, want string) {
	t.Helper()
	outcome, err := a.eval(t.Context(), a.sources, sem.Options{Stdin: input})
	if err != nil || strings.TrimSpace(outcome.Stdout) != want {
		t.Errorf("wanted %s, got %+v and %v", want, outcome, err)
	}
}

func TestInputIsReadHoweverItIsSaved(t *testing.T) {
	for name, a := range adders {
		for way, save := range saved.Ways {
			t.Run(name+"/"+way, func(t *testing.T) {
				a.requireSum(t, strings.NewReader(save("41\n1\n")), "42")
				a.requireSum(t, iotest.OneByteReader(strings.NewReader(save("41\n1\n"))), "42")
			})
		}
	}
}

// A console is a terminal of Windows, whose lines end in CR LF.
type console struct{ io.Reader }

func (console) Stat() (fs.FileInfo, error) {
	return fstest.MapFS{"console": {Mode: fs.ModeDevice | fs.ModeCharDevice}}.Stat("console")
}

func TestOnlyCoolKeepsACarriageReturnAndOnlyFromAFile(t *testing.T) {
	cool := program("a.cl", "class Main inherits IO { main() : Object { out_int(in_string().length()) }; };")
	grace := program("a.grace", "import \"io\" as io\nio.output.write(io.input.getline.size)")
	for _, test := range []struct {
		sources        []sem.Source
		input          io.Reader
		length, caveat string
	}{
		{cool, strings.NewReader("abc\r\n"), "4", "carriage return"},
		{cool, strings.NewReader("a\rc\n"), "3", ""},
		{cool, console{strings.NewReader("abc\r\n")}, "3", ""},
		{grace, strings.NewReader("abc\r\n"), "3", ""},
	} {
		requireOutputAndCaveat(t, eval(t, test.sources, sem.Options{Stdin: test.input}), test.length, test.caveat)
	}
}

func requireOutputAndCaveat(t *testing.T, outcome *sem.Outcome, output, caveat string) {
	t.Helper()
	caveats := ""
	for _, d := range outcome.Caveats {
		caveats += d.Message
	}
	if outcome.Stdout != output || !strings.Contains(caveats, caveat) || caveat == "" && caveats != "" {
		t.Errorf("wanted %q with the caveat %q, got %+v", output, caveat, outcome)
	}
}

func TestACoolStringInACodePageHasACaveat(t *testing.T) {
	measure := func(word string) string {
		return "-- é\r\nclass Main inherits IO { main() : Object { out_int(\"" + word + "\".length()) }; }; -- é\r\n"
	}
	legacy := saved.Ways["Windows-1252"]
	requireOutputAndCaveat(t, eval(t, program("a.cl", legacy(measure("café"))), sem.Options{}), "5", "Windows-1252")
	requireOutputAndCaveat(t, eval(t, program("a.cl", legacy(measure("cafe"))), sem.Options{}), "4", "")
	requireOutputAndCaveat(t, eval(t, program("a.cl", measure("café")), sem.Options{}), "5", "")
}

type funcReader func([]byte) (int, error)

func (r funcReader) Read(p []byte) (int, error) { return r(p) }

func TestAFaultyReaderIsAnError(t *testing.T) {
	broken := errors.New("the disk is on fire")
	for name, a := range adders {
		for _, input := range []io.Reader{
			io.MultiReader(strings.NewReader("41\n1"), iotest.ErrReader(broken)),
			funcReader(func([]byte) (int, error) { panic(broken) }),
		} {
			outcome, err := a.eval(t.Context(), a.sources, sem.Options{Stdin: input})
			if err == nil || !strings.Contains(err.Error(), broken.Error()) || outcome.Stdout != "" {
				t.Errorf("%s gave %+v and %v", name, outcome, err)
			}
		}
	}
}

// An announcer cancels a run as soon as the run reads.
type announcer struct {
	io.Reader
	cancel context.CancelFunc
}

func (a *announcer) Read(p []byte) (int, error) {
	a.cancel()
	return a.Reader.Read(p)
}

func (a adder) giveUpOn(ctx context.Context, t *testing.T, input io.Reader) {
	t.Helper()
	if outcome, err := a.eval(ctx, a.sources, sem.Options{Stdin: input}); err != nil || outcome.Status != sem.Limit {
		t.Fatalf("got %+v and %v", outcome, err)
	}
}

func TestAReadThatIsGivenUpLosesNoInput(t *testing.T) {
	for name, a := range adders {
		t.Run(name, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			pipe, keyboard := io.Pipe()
			input := &announcer{pipe, cancel}
			a.giveUpOn(ctx, t, input)
			go func() {
				_, _ = io.WriteString(keyboard, "41\n1\n")
				_ = keyboard.Close()
			}()
			a.requireSum(t, input, "42")
		})
	}
}

func TestAReadWithADeadlineLeavesTheInputToTheHost(t *testing.T) {
	host, keyboard := net.Pipe()
	ctx, cancel := context.WithCancel(t.Context())
	adders["O"].giveUpOn(ctx, t, struct {
		*announcer
		deadlines
	}{&announcer{host, cancel}, host})
	go func() {
		_, _ = io.WriteString(keyboard, "mine")
		_ = keyboard.Close()
	}()
	if text, err := io.ReadAll(host); string(text) != "mine" || err != nil {
		t.Errorf("the host read %q and %v", text, err)
	}
}

type deadlines interface{ SetReadDeadline(time.Time) error }
