package literal

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem"
)

// evalGroo runs a program whose MainClass has the given members.
func evalGroo(t *testing.T, members string, limits sem.Limits) *sem.Outcome {
	t.Helper()
	text := "enum E:\n X\nclass MainClass:\n " + members
	outcome, err := Eval(t.Context(), []sem.Source{{Name: "a.groo", Text: []byte(text)}}, sem.Options{Limits: limits})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func TestGrooNamesEachKindOfResult(t *testing.T) {
	for members, want := range map[string]string{
		"MainClass main(): return MainClass()":             "<MainClass>",
		"E main(): return E":                               "<E>",
		"void -> MainClass main(): return MainClass":       "<constructor MainClass>",
		"string -> void main(): return prints":             "<prints>",
		"void -> E main(): return f\n E f(): return E":     "<method f>",
		"void -> int main(): return () -> int: return E.X": "<anonymous function>",
		"float main(): return -0.0":                        "-0.0",
		"float main(): return 0.0 / 0.0":                   "NaN",
	} {
		if outcome := evalGroo(t, members, sem.Limits{}); outcome.Result == nil || *outcome.Result != want {
			t.Errorf("%s: got %+v, want %q", members, outcome, want)
		}
	}
}

func TestGrooRunsWithinTheLimits(t *testing.T) {
	for _, test := range []struct {
		members string
		limits  sem.Limits
		want    string
	}{
		{"void main():\n  while True: 1", sem.Limits{Steps: 1000}, "--max-steps"},
		{"void main():\n  while True: var x", sem.Limits{Memory: 1 << 18}, "memory limit of"},
		{"void main(): main()", sem.Limits{Depth: 100}, "--max-depth"},
		{"MainClass m = MainClass()\n void main(): return", sem.Limits{Depth: 100}, "--max-depth"},
		{"void main():\n  var s = \"a\"\n  while True: s = s + s", sem.Limits{Memory: 1 << 20}, "memory limit of"},
		{"void main():\n  var n = 2\n  while True: n = n * n", sem.Limits{Memory: 1 << 22}, "an integer would pass"},
		{"int main(): return 1 << (1 << 70)", sem.Limits{}, "an integer would pass"},
	} {
		outcome := evalGroo(t, test.members, test.limits)
		if len(outcome.Diagnostics) != 1 || !strings.Contains(outcome.Diagnostics[0].Message, test.want) {
			t.Errorf("%s: got %v, want %q", test.members, outcome.Diagnostics, test.want)
		}
	}
}
