package conformance_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance"
	"github.com/sem-lang/sem/internal/effort"
	"github.com/sem-lang/sem/spec"
)

var statusesOf = map[conformance.Phase][]sem.Status{
	"":         {sem.OK},
	"syntax":   {sem.SyntaxError},
	"static":   {sem.StaticError},
	"rejected": {sem.SyntaxError, sem.StaticError},
	"runtime":  {sem.RuntimeError},
	"any":      {sem.SyntaxError, sem.StaticError, sem.RuntimeError},
}

// eachCase tests the built-in cases, or in a quick run one in so many.
func eachCase(t *testing.T, oneIn int, test func(*testing.T, *conformance.Case)) {
	cases, err := conformance.Load(conformance.BuiltIn())
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range effort.Sample(cases, oneIn) {
		t.Run(c.Program.Name, func(t *testing.T) {
			t.Parallel()
			test(t, c)
		})
	}
}

func run(t *testing.T, c *conformance.Case, program sem.Source, options sem.Options) *sem.Outcome {
	t.Helper()
	perform := sem.Eval
	if c.CheckOnly {
		perform = sem.CheckContext
	}
	outcome, err := perform(t.Context(), []sem.Source{program}, options)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func requireExpected(t *testing.T, c *conformance.Case, got *sem.Outcome) {
	t.Helper()
	if !slices.Contains(statusesOf[c.Phase], got.Status) {
		t.Fatalf("wanted %v, got %s\n%v", statusesOf[c.Phase], got.Status, got.Diagnostics)
	}
	if c.Output != nil {
		if diff := cmp.Diff(strings.TrimRight(*c.Output, "\n"), strings.TrimRight(got.Stdout, "\n")); diff != "" {
			t.Errorf("output (-want +got):\n%s", diff)
		}
	}
	if c.Result != nil {
		if diff := cmp.Diff(new(strings.TrimSpace(*c.Result)), got.Result); diff != "" {
			t.Errorf("result (-want +got):\n%s", diff)
		}
	}
}

func TestSuite(t *testing.T) {
	eachCase(t, 1, func(t *testing.T, c *conformance.Case) {
		got := run(t, c, c.Program, c.Options())
		requireExpected(t, c, got)
		first := slices.IndexFunc(got.Diagnostics, func(d sem.Diagnostic) bool { return d.Kind != "warning" })
		if c.Line > 0 && got.Diagnostics[first].Span.Position().Line != c.Line {
			t.Errorf("wanted the first error on line %d, got\n%v", c.Line, got.Diagnostics)
		}
	})
}

func TestDesugaredCasesBehaveTheSame(t *testing.T) {
	eachCase(t, 8, func(t *testing.T, c *conformance.Case) {
		if strings.Contains(string(c.Program.Text), `dialect "beginningStudent"`) {
			t.Skip("this dialect of Grace judges comments, which desugaring removes")
		}
		var text strings.Builder
		shown, err := sem.Show(&text, sem.Desugared, spec.Text, []sem.Source{c.Program}, c.Options())
		if err != nil {
			t.Fatal(err)
		}
		if shown.Status == sem.OK {
			desugared := sem.Source{Name: c.Program.Name, Text: []byte(text.String())}
			requireExpected(t, c, run(t, c, desugared, c.Options()))
		}
	})
}

// A curiousObserver asks for everything that it is offered, and checks that steps nest.
type curiousObserver struct{ open int }

func (o *curiousObserver) Begin(goal spec.Goal) {
	o.open++
	goal.Context.Phrase()
	goal.Context.Environment()
}

func (*curiousObserver) Note(spec.Note) {}

func (o *curiousObserver) End(conclusion spec.Conclusion) {
	o.open--
	if conclusion.Result != nil {
		_ = conclusion.Result.String()
	}
}

func TestTracedCasesBehaveTheSame(t *testing.T) {
	eachCase(t, 8, func(t *testing.T, c *conformance.Case) {
		options, observer := c.Options(), &curiousObserver{}
		options.Observer, options.TypeObserver = observer, observer
		options.Limits.Steps = effort.Pick[int64](20_000, 0)
		got := run(t, c, c.Program, options)
		if got.Status == sem.Limit {
			effort.LongOnly(t)
		}
		requireExpected(t, c, got)
		if observer.open != 0 {
			t.Errorf("%d steps were never concluded", observer.open)
		}
	})
}
