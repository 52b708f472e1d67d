package message

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem"
)

func TestSame(t *testing.T) {
	first := sem.Source{Name: "dir/one.cl", Text: []byte("class Main { a : Int <- size + 1; };")}
	second := sem.Source{Name: "error.cl", Text: []byte("class Cell { next : Bool; type : Cell; };")}
	for _, test := range []struct {
		first, second string
		same          bool
	}{
		{"one.cl:3: undeclared size", "error.cl:12: undeclared next", true},
		{"/tmp/x/one.s: bad label Main_init2 at 0x4fa0", "/tmp/y/error.s: bad label Cell_init at 0xbeef", true},
		{"expected a type (exit status 1)", "expected a type (exit status 2)", true},
		{"no method size(Int, Int)", "no method next()", true},
		{"cannot compile 'size + 1'", "cannot compile 'not next'", true},
		{"undeclared size", "redeclared next", false},
		{"syntax error at 'case'", "syntax error at 'let'", false},
		{"unexpected (+)", "unexpected (<-)", false},
		{"java.lang.NullPointerException", "java.lang.ClassCastException", false},
		{"user error (division by zero)", "user error (null pointer)", false},
	} {
		if got := Of(test.first, first, "cool").Same(Of(test.second, second, "cool")); got != test.same {
			t.Errorf("%q and %q: got %v", test.first, test.second, got)
		}
	}
}

func TestDiagnosticsDoNotDifferByTheirFiles(t *testing.T) {
	about := func(name string) Message {
		return OfDiagnostic(sem.Diagnostic{Message: "it is defined at " + name + ":3:1"}, sem.Source{Name: name}, "o")
	}
	if !about("o/classes/twice.olang").Same(about("ill-typed-1.olang")) {
		t.Error("they differ")
	}
}

func TestLongMessagesCanBeCompared(t *testing.T) {
	long := sem.Diagnostic{Message: strings.Repeat("word ", 1000), Rule: "rule"}
	if m := OfDiagnostic(long, sem.Source{}, "cool"); !m.Same(m) {
		t.Error("a message differs from itself")
	}
}

func TestHeadline(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{"", ""},
		{"something odd\nand more\n", "something odd"},
		{"x:1: warning: unused error\nx:2: \x1b[31merror\x1b[0m: bad\nCompilation halted\n", "x:2: error: bad"},
		{"Traceback (most recent call last):\n  File \"m.py\", line 1\n    f()\nKeyError: 'k'\n", "KeyError: 'k'"},
		{"panicked at m.rs:1:2:\nindex out of bounds\n", "panicked at m.rs:1:2: index out of bounds"},
		{"/m.js:3\n  throw new Error(m)\n  ^\n\nTypeError: x\n    at f (m.js:3)\n", "TypeError: x"},
		{strings.Repeat("compiling\n", 100_000) + "fatal: no registers\n", "fatal: no registers"},
	} {
		if got, _ := Headline(test.text); got != test.want {
			t.Errorf("wanted %q, got %q", test.want, got)
		}
	}
}

func TestExcerptHasBothEnds(t *testing.T) {
	got := Excerpt("s", "1\n2\n3\n4\n5\n\n6\n7\n8\n9\a\n")
	if want := "s: 1\ns: 2\ns: 3\ns: …\ns: 6\ns: 7\ns: 8\ns: 9␇\n"; got != want {
		t.Errorf("got %q", got)
	}
}
