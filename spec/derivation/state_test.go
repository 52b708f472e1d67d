package derivation_test

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

func pictureAt(line, visit int) spec.View {
	return spec.View{Store: true, Lines: spec.Lines{First: line, Last: line}, Visit: visit}
}

// chain makes a list of so many nodes on line 3, and then drops its head on line 5.
func chain(nodes int) sem.Source {
	const node = "class Node { next : Node; init(n : Node) : Node { { next <- n; self; } }; next() : Node { next }; };"
	return cool(fmt.Sprintf(node+`
class Main { head : Node; main() : Object { let i : Int in { while i < %d loop {
  head <- (new Node).init(head);
  i <- i + 1; } pool;
  head <- head.next();
} }; };`, nodes))
}

func TestWatchFindsEveryWrite(t *testing.T) {
	turn := cool(`class Main { i : Int; s : Int; main() : Object {
  while i < 20 loop { i <- i + 1;
    if i = 7 then s <- 99 else 0 fi; } pool }; };`)
	grace := file("p.grace",
		"var n := 0\ndef o = object { var f is public := 0 }\nn := 1\no.f := 2\ndef xs = list [1]\nxs.add 5")
	requireShowings(t, map[string]showing{
		"one turn": {program: turn, view: spec.View{Watch: "s"}, want: []string{
			"1 Main#1.s starts as 0", "3 Main#1.s: 0 ⇝ 99 s <- 99 in Main.main on Main#1", "finds 2 writes",
		}},
		"each turn": {program: turn, view: spec.View{Watch: "Main.i"}, want: []string{"9 ⇝ 10", "finds 21 writes"}},
		"some lines": {
			program: turn, view: spec.View{Watch: "i,s", Lines: spec.Lines{First: 3, Last: 3}},
			want: []string{"99", "selects 1 of them"},
		},
		"misspelt": {program: turn, view: spec.View{Watch: "t"}, want: []string{"no write", "are i, s and self"}},
		"grace": {program: grace, view: spec.View{Watch: "f,n,xs"}, want: []string{
			".n starts as 0", ".f starts as 0", ".n: 0 ⇝ 1", ".f: 0 ⇝ 2", ".xs, at element 2: [] ⇝ [5]",
		}},
		"groo": {program: example(t, "counter.groo"), view: spec.View{Watch: "count"}, want: []string{
			"count starts as 0", "in MainClass.counter(step = 2)", "count: 0 ⇝ 2", "count: 2 ⇝ 4",
		}},
		"o": {
			program: example(t, "accounts.olang"), view: spec.View{Watch: "balance"},
			want: []string{"balance starts as 0", "⇝ 97"},
		},
		"tard": {
			program: example(t, "gcd.tard"), view: spec.View{Watch: "b"},
			want: []string{"b: 462 ⇝ 147", "b: 147 ⇝ 21"},
		},
	})
}

func TestCallsShowArgumentsAndResults(t *testing.T) {
	requireShowings(t, map[string]showing{
		"cool": {
			program: cool(double), view: spec.View{Calls: true},
			want:  []string{"┌ Main.main on Main#1", "Main.double(n = -4) on Main#1 ⇓ -8", `output "-8"`},
			wrong: []string{"n + n"},
		},
		"grace": {
			program: file("p.grace", "method add(a) to(b) { a + b }\nadd 1 to 2"), view: spec.View{Calls: true},
			want: []string{"add(a = 1)to(b = 2) on ", "⇓ 3"},
		},
		"with writes": {
			program: example(t, "queue.cl"), view: spec.View{Calls: true, Watch: "first", In: "take"},
			want:  []string{"┌ Queue.take", "first: Node#3 ⇝ Node#4", "⇓ 1", "✗ dispatch to void"},
			wrong: []string{"Queue.add"},
		},
	})
}

func TestPictures(t *testing.T) {
	shared := file("p.grace", "method m {\n  var n := 1\n  def b = { n := n + 1 }\n  b.apply\n  n\n}\nm")
	requireShowings(t, map[string]showing{
		"change": {program: chain(3), view: pictureAt(3, 2), want: []string{
			"Main.main, from line 2 self ↦ Main#1, i ↦ 1", "* Main#1 head ↦ Node#2 ⇝ Node#3", "\nNode#2 next ↦ void",
			"* Node#3 (new) next ↦ Node#2", "visit 2 of 3",
		}},
		"garbage": {
			program: chain(3), view: pictureAt(5, 0),
			want: []string{"head ↦ Node#4 ⇝ Node#3"}, wrong: []string{"Node#4 next"},
		},
		"no visit": {
			program: chain(3), view: pictureAt(3, 4),
			want: []string{"--line 3 has only 3 visits"}, wrong: []string{"Main#1"},
		},
		"no step": {program: chain(3), view: pictureAt(9, 0), want: []string{"selects none"}},
		"many":    {program: chain(100), view: pictureAt(3, 0), want: []string{"the farthest 21 objects"}},
		"long let": {
			program: example(t, "queue.cl"), view: pictureAt(16, 1),
			want: []string{"n ↦ 1, node ↦ Node#3", "Queue#2 first ↦ void, last ↦ void"},
		},
		"failure": {program: example(t, "queue.cl"), view: spec.View{Store: true}, want: []string{
			"✗ dispatch to void", "Main.main", "Queue.take, from line 37", "Queue#2 first ↦ void, last ↦ Node#5",
		}},
		"scope": {
			program: coolMain("{ let x : Int <- 1 in x;\nlet y : Int <- 2 in y; }"), view: pictureAt(3, 0),
			want: []string{"self ↦ Main#1, y ↦ 2"}, wrong: []string{"x ↦"},
		},
		"closure": {
			program: shared, view: pictureAt(4, 0),
			want: []string{"* m, from line 7", "n ↦ 1 ⇝ 2", "* <block>#1 n ↦ 1 ⇝ 2"},
		},
		"deep": {
			program: cool(endlessRecursion), view: spec.View{Store: true},
			want: []string{"Main.main", " calls\n", "Main.main"},
		},
	})
}

func TestPicturesAreDrawn(t *testing.T) {
	drawn := func(program sem.Source, view spec.View) []string {
		return draw(t, trace(t, program, sem.Options{}, sem.TraceOptions{Format: spec.DOT, View: view}))
	}
	texts := drawn(chain(50), pictureAt(3, 0))
	for node := 2; node <= 51; node++ {
		if !slices.Contains(texts, fmt.Sprintf("Node#%d", node)) {
			t.Errorf("Node#%d is not among %q", node, texts)
		}
	}
	const markup = `</td><b>&amp; \\N`
	texts = drawn(file("p.grace", `def d = dictionary ["`+markup+`"::list ["`+markup+`"], 1::list []]`),
		pictureAt(1, 0))
	if !slices.Contains(texts, `"`+markup+`"`) {
		t.Errorf("the string is not among %q", texts)
	}
}

// TestEveryCaseHasAState looks for changes that do not add up, such as a write to a box that was never made.
func TestEveryCaseHasAState(t *testing.T) {
	cases, err := conformance.Load(conformance.BuiltIn())
	if err != nil {
		t.Fatal(err)
	}
	views := []spec.View{
		{Store: true}, {Calls: true, Watch: "x,a,i"},
		{Store: true, Lines: spec.Lines{First: 3, Last: 6}}, {Watch: "self,x,n"},
	}
	for i, c := range effort.Sample(cases, 10) {
		options := c.Options()
		options.Limits.Steps = 500
		got := trace(t, c.Program, options, sem.TraceOptions{Format: spec.JSON, View: views[i%len(views)]})
		if got != "" && !json.Valid([]byte(got)) {
			t.Errorf("%s: not one JSON value:\n%.2000s", c.Program.Name, got)
		}
	}
}

func TestCallsAndWritesInEveryFormat(t *testing.T) {
	for _, format := range formats {
		for want, view := range map[string]spec.View{"Node.link": {Calls: true}, ".first": {Watch: "first"}} {
			got := trace(t, example(t, "queue.cl"), sem.Options{}, sem.TraceOptions{Format: format, View: view})
			if !strings.Contains(got, want) {
				t.Errorf("%s under %+v lacks %s:\n%.2000s", format, view, want, got)
			}
		}
	}
}

func TestQuestionsAboutTheStateRefuseWhatDoesNotApply(t *testing.T) {
	for want, how := range map[string]sem.TraceOptions{
		"leave out --types": {Types: true, View: spec.View{Calls: true}},
		"leave out --core":  {View: spec.View{Watch: "x", Core: true}},
		"choose one":        {View: spec.View{Store: true, Calls: true}},
		"needs --store":     {View: spec.View{Visit: 2}},
		"--depth does not":  {View: spec.View{Watch: "x", Depth: 2}},
		"use --format dot":  {Format: spec.LaTeX, View: spec.View{Store: true}},
		"leave out --store": {Format: spec.HTML, View: spec.View{Store: true}},
	} {
		_, err := sem.Trace(t.Context(), io.Discard, []sem.Source{cool(double)}, sem.Options{}, how)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", how, err, want)
		}
	}
}
