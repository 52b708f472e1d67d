package derivation_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

const double = `class Main inherits IO {
  double(n : Int) : Int { n + n };
  main() : Object {
    out_int(double(~4))
  };
};`

// counting fails in the turn in which i is 50, if it gets there.
func counting(turns int) sem.Source {
	return cool(fmt.Sprintf(`class Main inherits IO { i : Int; main() : Object {
  while i < %d loop
    out_int(i <- i + 1 + 0 / (50 - i))
  pool
}; };`, turns))
}

const (
	endlessLoop      = `class Main { i : Int; main() : Object { while true loop i <- i + 1 pool }; };`
	endlessRecursion = `class Main { main() : Object { if true then main() else 0 fi }; };`
)

func cool(text string) sem.Source { return sem.Source{Name: "p.cl", Text: []byte(text)} }

func trace(t *testing.T, program sem.Source, options sem.Options, how sem.TraceOptions) string {
	t.Helper()
	var text strings.Builder
	outcome, err := sem.Trace(t.Context(), &text, []sem.Source{program}, options, how)
	if err != nil || outcome.Status == sem.InternalError {
		t.Fatal(outcome, err)
	}
	return text.String()
}

// text is a trace with one space between words.
func text(t *testing.T, program sem.Source, how sem.TraceOptions) string {
	t.Helper()
	var lines []string
	for line := range strings.Lines(trace(t, program, sem.Options{}, how)) {
		lines = append(lines, strings.Join(strings.Fields(line), " "))
	}
	return strings.Join(lines, "\n")
}

func requireInOrder(t *testing.T, got string, pieces ...string) {
	t.Helper()
	rest := got
	for _, piece := range pieces {
		var found bool
		if _, rest, found = strings.Cut(rest, piece); !found {
			t.Fatalf("%q is missing, or out of order, in\n%.5000s", piece, got)
		}
	}
}

func TestSelection(t *testing.T) {
	for name, test := range map[string]struct {
		view spec.View
		want string
	}{
		"depth": {spec.View{Depth: 1}, `
1 ┌ program
1 │ (new Main).main() ⇓ Main#1 [Dispatch] ⋯ 10 steps, writing "-8"
1 └ program ⇓ Main#1 [Program]

Left out: 10 steps below --depth 1.`},
		"in": {spec.View{In: "double"}, `
── p.cl:2:27 in Main.double where self ↦ Main#1, n ↦ -4
2 ┌ n + n
2 │ n ⇓ -4 [Var]
2 │ n ⇓ -4 [Var]
2 └ n + n ⇓ -8 [Arith]

--in double selects 1 of the 12 steps; what is not among their premises is left out.`},
		"line and depth": {spec.View{Lines: spec.Lines{First: 4, Last: 5}, Depth: 1}, `
── p.cl:4:5 in Main.main where self ↦ Main#1
4 ┌ out_int(double(~4))
4 │ double(~4) ⇓ -8 [Dispatch] ⋯ 6 steps
4 │ self ⇓ Main#1 [Self]
│ implementation(Main, out_int) = IO.out_int, which Main inherits
│ output "-8"
│ ⋯ 1 step in the library
4 └ out_int(double(~4)) ⇓ Main#1 [Dispatch]

--line 4-5 selects 1 of the 12 steps; what is not among their premises is left out.
Left out: 6 steps below --depth 1.`},
		"rule": {spec.View{Rule: "neg"}, `
── p.cl:4:20 in Main.main
4 ┌ ~4
4 │ 4 ⇓ 4 [Int]
4 └ ~4 ⇓ -4 [Neg]

--rule cool/eval/Neg selects 1 of the 12 steps; what is not among their premises is left out.`},
		"rule elsewhere": {spec.View{Rule: "Neg", In: "Main.double"}, `
--in Main.double --rule cool/eval/Neg selects none of the 12 steps.`},
		"unknown method": {spec.View{In: "twice"}, `
--in twice selects none of the 12 steps; there are steps in Main.double and Main.main.`},
	} {
		if diff := cmp.Diff(test.want[1:], text(t, cool(double), sem.TraceOptions{View: test.view})); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func TestWrongOptions(t *testing.T) {
	for want, how := range map[string]sem.TraceOptions{
		`did you mean cool/eval/Arith?`:                   {View: spec.View{Rule: "Arit"}},
		`cool/type/Method is a typing rule, so add`:       {View: spec.View{Rule: "Method"}},
		`cool/eval/Loop-True is not a typing rule`:        {View: spec.View{Rule: "Loop-True"}, Types: true},
		`tard/eval/Arith is not a rule of cool`:           {View: spec.View{Rule: "tard/eval/Arith"}},
		`"pdf" does not apply here; choose text, json, l`: {Format: "pdf"},
	} {
		_, err := sem.Trace(t.Context(), &strings.Builder{}, []sem.Source{cool(double)}, sem.Options{}, how)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestLongLoopsAreAbbreviated(t *testing.T) {
	for _, test := range []struct {
		turns, shown int
		view         spec.View
	}{
		{12, 12, spec.View{}},
		{13, 4, spec.View{}},
		{40, 4, spec.View{Core: true}},
		{40, 4, spec.View{Lines: spec.Lines{First: 2, Last: 2}}},
		{40, 40, spec.View{All: true}},
		{40, 40, spec.View{Rule: "Loop-True"}},
	} {
		got := strings.Count(text(t, counting(test.turns), sem.TraceOptions{View: test.view}), "[Loop-True]")
		if got != test.shown {
			t.Errorf("%d turns under %+v: %d are shown, want %d", test.turns, test.view, got, test.shown)
		}
	}
	requireInOrder(t, text(t, counting(13), sem.TraceOptions{}),
		`output "3"`, `⋯ 9 turns in 144 steps, writing "456789101112"`, `output "13"`, "[Loop-False]",
		"Left out for length: 144 steps, which --all shows.")
}

func TestBlocksThatRunAgainAndAgainAreALoop(t *testing.T) {
	program := sem.Source{Name: "p.grace", Text: []byte("(1..20).do { i -> print(i) }")}
	requireInOrder(t, text(t, program, sem.TraceOptions{}), `output "3\n"`, "⋯ 15 turns", "env i ↦ ℓ19 ↦ 19",
		`output "19\n"`, `output "20\n"`)
}

func TestLargeValuesAreAbbreviated(t *testing.T) {
	half := strings.Repeat("ab", 25)
	program := cool(`class Main inherits IO { s : String <- "` + half + `"; ` +
		`main() : Object { out_string(s.concat(s)) }; };`)
	if got := text(t, program, sem.TraceOptions{}); strings.Contains(got, half+half) {
		t.Errorf("the whole string is in\n%s", got)
	}
	requireInOrder(t, text(t, program, sem.TraceOptions{View: spec.View{All: true}}), `⇓ "`+half+half+`"`,
		`output "`+half+half+`"`)
}

func TestFailuresShowThePremise(t *testing.T) {
	requireInOrder(t, text(t, counting(100), sem.TraceOptions{}), "⋯ 46 turns", "50 - i ⇓ 0", "✗ division by zero",
		"0 / (50 - i) ✗ [Arith]", "program ✗")
	requireInOrder(t, text(t, counting(100), sem.TraceOptions{View: spec.View{Depth: 1}}), "✗ division by zero",
		"program ✗")
	requireInOrder(t, text(t, cool(strings.Replace(double, "~4", "true", 1)), sem.TraceOptions{Types: true}),
		"n + n : Int", "true : Bool", "✗ Bool does not conform to Int", "double(true) ✗ [Dispatch]", "program ✗")
}

func TestEveryFormatShowsTheLimit(t *testing.T) {
	for _, program := range []string{endlessLoop, endlessRecursion} {
		for _, format := range formats {
			got := trace(t, cool(program), sem.Options{Limits: sem.Limits{Steps: 3000}},
				sem.TraceOptions{Format: format})
			requireInOrder(t, strings.ReplaceAll(got, `\ `, " "), "the run reached the limit of 3000 steps")
			if forReading := format != spec.JSON && format != spec.HTML; forReading && len(got) > 1<<19 {
				t.Errorf("%s has %d bytes", format, len(got))
			}
		}
	}
}

// A heapGauge measures the live heap now and then, as it is written to.
type heapGauge struct {
	writes int
	most   uint64
}

func liveHeap() uint64 {
	var memory runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&memory)
	return memory.HeapAlloc
}

func (g *heapGauge) Write(p []byte) (int, error) {
	if g.writes++; g.writes%1000 == 1 {
		g.most = max(g.most, liveHeap())
	}
	return len(p), nil
}

func TestMemoryDoesNotGrowWithTheRun(t *testing.T) {
	for _, how := range []sem.TraceOptions{
		{}, {View: spec.View{All: true}}, {View: spec.View{Rule: "Program"}}, {Format: spec.JSON},
	} {
		before, gauge := liveHeap(), &heapGauge{}
		_, err := sem.Trace(t.Context(), gauge, []sem.Source{cool(endlessLoop)},
			sem.Options{Limits: sem.Limits{Steps: effort.Pick[int64](10_000, 30_000)}}, how)
		if err != nil {
			t.Fatal(err)
		}
		if gauge.most > before+1<<20 {
			t.Errorf("%+v: the heap grew from %d to %d bytes", how, before, gauge.most)
		}
	}
}
