package machine_test

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/conformance/machine"
	"github.com/sem-lang/sem/spec"
)

func inO(text string) sem.Source { return sem.Source{Name: "test.olang", Text: []byte(text)} }

// inGroo puts members, which are indented by one blank, in MainClass. More classes may follow them.
func inGroo(members string) sem.Source {
	return sem.Source{Name: "test.groo", Text: []byte("class MainClass:\n" + members + "\n")}
}

func TestLimits(t *testing.T) {
	var (
		oLoop      = inO(`DO WHILE 0 = 0 DO PRINTS ""`)
		oRecursion = inO(`USING [ PROCEDURE p() CALL p() ] DO CALL p()`)
		oObjects   = inO(`USING [ CLASS C() INIT INT n ] DO WHILE 0 = 0 DO { OBJ C c c := C() }`)
		grooString = inGroo(" void main():\n  var s = \"s\"\n  while True: s = s + s")
		grooLoop   = inGroo(" void main():\n  while True: 0")
		grooCalls  = inGroo(" void main(): main()")
		small      = sem.Limits{Memory: 1 << 20}
	)
	for name, test := range map[string]struct {
		program sem.Source
		limits  sem.Limits
		message string
	}{
		"O steps":      {oLoop, sem.Limits{Steps: 1000}, "1000 steps (--max-steps)"},
		"O time":       {oLoop, sem.Limits{Timeout: time.Millisecond}, "1ms (--timeout)"},
		"O depth":      {oRecursion, sem.Limits{}, "1000000 (--max-depth)"},
		"O stack":      {oRecursion, small, "1 MiB (--max-memory)"},
		"O heap":       {oObjects, small, "1 MiB (--max-memory)"},
		"O integer":    {inO(`DO { INT n n := 2 WHILE 0 = 0 DO n := n * n }`), small, "an integer would pass"},
		"O output":     {inO(`DO WHILE 0 = 0 DO PRINTS "more"`), small, "1 MiB (--max-memory)"},
		"groo steps":   {grooLoop, sem.Limits{Steps: 1000}, "1000 steps (--max-steps)"},
		"groo time":    {grooLoop, sem.Limits{Timeout: time.Millisecond}, "1ms (--timeout)"},
		"groo depth":   {grooCalls, sem.Limits{}, "1000000 (--max-depth)"},
		"groo frames":  {grooCalls, small, "1 MiB (--max-memory)"},
		"groo string":  {grooString, small, "1 MiB (--max-memory)"},
		"groo sum":     {inGroo(" int main(): return 2147483647 + 1"), sem.Limits{}, "32-bit"},
		"groo shift":   {inGroo(" int main(): return -1 << 64"), sem.Limits{}, "32-bit"},
		"groo divide":  {inGroo(" int main(): return -2147483648 / -1"), sem.Limits{}, "32-bit"},
		"groo numeral": {inGroo(" int main(): return 2147483648"), sem.Limits{}, "32-bit"},
	} {
		t.Run(name, func(t *testing.T) {
			_, got := observe(t, machine.Eval, test.program, sem.Options{Limits: test.limits})
			if got.Status != sem.Limit || !strings.Contains(got.Diagnostics[0].Message, test.message) ||
				!got.Diagnostics[0].Span.InUserCode() {
				t.Errorf("wanted a limit error with a place and %q, got %s %v",
					test.message, got.Status, got.Diagnostics)
			}
		})
	}
}

func TestCornersOfTheEncodingAgreeWithTheRules(t *testing.T) {
	var nested strings.Builder
	for depth := 2; depth < 600; depth++ {
		fmt.Fprintf(&nested, "%*sif True:\n", depth, "")
	}
	fmt.Fprintf(&nested, "%*sn = n + 1\n", 600, "")
	for name, members := range map[string]string{
		"far frame":     " int main():\n  var n = 1\n" + nested.String() + "  return n",
		"long string":   ` string main(): return "` + strings.Repeat("é", 70_000) + `"`,
		"least word":    " int main(): return -2147483648 % -1 + (-1 << 31) + (5 >> 99)",
		"library value": " void main():\n  var p = prints\n  p(\"x\")\n  printb(p == prints)",
		"object":        " C main(): return C()\nclass C:\n int n",
		"method":        " void -> int main(): return one\n int one(): return 1",
		"constructor":   " void -> MainClass main(): return MainClass",
		"library":       " int -> void main(): return printi",
		"anonymous":     " void -> int main():\n  var f = () -> int: return 1\n  return f",
		"enum":          " E main(): return E\nenum E:\n A",
	} {
		t.Run(name, func(t *testing.T) {
			if seen, _ := observe(t, machine.Eval, inGroo(members), sem.Options{}); seen.Status != sem.OK {
				t.Fatalf("wanted a run to the end, got %v", seen.Places)
			}
			agree(t, &conformance.Case{Program: inGroo(members)})
		})
	}
}

// The garbage is thirty times the memory limit, and a chain of closures and strings must outlive it.
func TestMOMFreesCyclesAndKeepsWhatIsReachable(t *testing.T) {
	program := inGroo(` string main():
  var i = 0, kept = () -> string: return "."
  while i < 200000:
   var a = Ring(), b = Ring()
   a.next = b
   b.next = a
   if i % 50000 == 0:
    var earlier = kept, name = a.next.next.name + "/"
    kept = () -> string: return name + earlier()
   i = i + 1
  return kept()
class Ring:
 Ring next
 string name = "ring"`)
	got, _ := observe(t, machine.Eval, program, sem.Options{Limits: sem.Limits{Memory: 1 << 20}})
	if diff := cmp.Diff(observation{Status: sem.OK, Result: new("ring/ring/ring/ring/.")}, got); diff != "" {
		t.Error(diff)
	}
}

func TestListings(t *testing.T) {
	for _, test := range []struct {
		program sem.Source
		want    string // with a bar for each newline
	}{
		{
			inO("USING [ CLASS B() SUBCLASSOF A INIT CALL p() [ METHOD m() ERROR ]\n" +
				"CLASS A() FIELDS OBJ A a INIT PRINTS \"\\\n\" [ METHOD m() ERROR METHOD n() ERROR ] " +
				"PROCEDURE p() PRINTI -1 ] DO CALL p()"),
			`Jump 12|PushInt 0|PushInt (-1)|StoreStack 0|AllocateHeap 1 0|StoreStack 0|` +
				`LoadStack 0|PushInt (-1)|StoreHeap 0|` +
				`CallProcedure 34 0|LoadStack 0|Return True|Jump 15|Halt|Return False|` +
				`Jump 27|PushInt 0|PushInt (-1)|StoreStack 0|AllocateHeap 1 1|StoreStack 0|` +
				`LoadStack 0|PushInt (-1)|StoreHeap 0|` +
				`PrintStr "\\\n"|LoadStack 0|Return True|Jump 30|Halt|Return False|Jump 33|Halt|Return False|` +
				`Jump 39|PushInt 0|PushInt 1|CombineBinary Minus|PrintInt|Return False|` +
				`CreateMethodTable 1 [(1,31),(0,28)]|CreateMethodTable 0 [(0,13),(1,31)]|CallProcedure 34 0|Halt|`,
		},
		{
			inGroo(" string s = \"hi\"\n float main(): return -0.5"),
			`0: 12|4: jump      16|9: vtable    4:|   12: 42|   13: 0|   14: 0|   15: 0|` +
				`16: pushF     0|18: cmeth     0|21: call      0, 0|26: cmeth     0|29: call      0, 0|34: halt|` +
				`35: vtable    4:|   38: 68|   39: 0|   40: 0|   41: 0|` +
				`42: loadl     1:|   45: 38|   46: 0|   47: 0|   48: 0|` +
				`49: new       1, 0|54: dupR|55: loads     2: "hi"|60: estoreR   0|63: returnR   0, 0|` +
				`68: frame     0, 0|73: argload   0, 0|78: loadf     0.5|87: fneg|88: returnV   0, 0|`,
		},
	} {
		var listing strings.Builder
		if _, err := machine.Compile(&listing, []sem.Source{test.program}, sem.Options{}); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(strings.ReplaceAll(test.want, "|", "\n"), listing.String()); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.program.Name, diff)
		}
	}
}

func trace(t *testing.T, program sem.Source, format spec.Format, limits sem.Limits) string {
	t.Helper()
	var table strings.Builder
	options, how := sem.Options{Limits: limits}, sem.TraceOptions{Format: format}
	if _, err := machine.Trace(t.Context(), &table, []sem.Source{program}, options, how); err != nil {
		t.Fatal(err)
	}
	return table.String()
}

func TestTraceIsAnAlignedTable(t *testing.T) {
	want := `Step  PC  I                  Stack          B  MTT  H   O
0     1   Jump 4             [0,0]          0  []   []  0
1     5   PushInt 7          [0,0]          0  []   []  0
2     6   CallProcedure 1 1  [0,0,7]        0  []   []  0
3     2   LoadStack 0        [0,0,0,6,7]    2  []   []  0
4     3   PrintInt           [0,0,0,6,7,7]  2  []   []  0
5     4   Return False       [0,0,0,6,7]    2  []   []  0
6     7   Halt               [0,0]          0  []   []  0
`
	got := trace(t, inO(`USING [ PROCEDURE p(INT n) PRINTI n ] DO CALL p(7)`), spec.Text, sem.Limits{})
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestTraceOfARunawayIsWholeJSONWithShortRows(t *testing.T) {
	var rows []struct {
		Step, PC int
		Values   string
	}
	table := trace(t, inGroo(" void main(): main()"), spec.JSON, sem.Limits{Steps: 500})
	if err := json.Unmarshal([]byte(table), &rows); err != nil {
		t.Fatal(err)
	}
	last := rows[len(rows)-1]
	if last.Step != len(rows)-1 || !strings.HasPrefix(last.Values, "[…1457 more,") {
		t.Errorf("the last of %d rows is %+v", len(rows), last)
	}
}

// A prompter is input that the program can have only once it has shown its prompt.
type prompter struct{ strings.Builder }

func (p *prompter) Read(line []byte) (int, error) {
	if p.String() != "n? " {
		return 0, io.EOF
	}
	return copy(line, "41\n"), nil
}

func TestOutputIsFlushedBeforeARead(t *testing.T) {
	var user prompter
	program := inO(`DO { INT n PRINTS "n? " READ n PRINTI n + 1 }`)
	observe(t, machine.Eval, program, sem.Options{Stdin: &user, Stdout: &user})
	if user.String() != "n? 42" {
		t.Errorf("got %q", user.String())
	}
}

func TestAnInterruptEndsAWaitForInput(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	silence, end := io.Pipe()
	defer func() { _ = end.Close() }()
	got, err := machine.Eval(ctx, []sem.Source{inO(`DO { INT n READ n }`)}, sem.Options{Stdin: silence})
	if err != nil || got.Status != sem.Limit || got.Diagnostics[0].Message != "the run was interrupted" {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAClosedOutputEndsTheRun(t *testing.T) {
	reader, closed := io.Pipe()
	_ = reader.Close()
	forever := []sem.Source{inO(`DO WHILE 0 = 0 DO PRINTS "y"`)}
	if _, err := machine.Eval(t.Context(), forever, sem.Options{Stdout: closed}); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("Eval gave %v", err)
	}
	_, err := machine.Trace(t.Context(), closed, forever, sem.Options{}, sem.TraceOptions{})
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("Trace gave %v", err)
	}
}

func TestALanguageWithoutAMachineIsToldWhatThereIs(t *testing.T) {
	cool := []sem.Source{{Name: "a.cl"}}
	_, compiled := machine.Compile(io.Discard, cool, sem.Options{})
	_, ran := machine.Eval(t.Context(), cool, sem.Options{})
	for _, err := range []error{compiled, ran} {
		for _, named := range []string{"groo (VROOM)", "o (the O machine)"} {
			if err == nil || !strings.Contains(err.Error(), named) {
				t.Errorf("%v does not name %s", err, named)
			}
		}
	}
}
