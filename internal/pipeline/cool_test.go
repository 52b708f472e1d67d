package pipeline_test

import (
	"strings"
	"testing"

	"github.com/sem-lang/sem"
)

func checkCool(text string) (*sem.Outcome, error) {
	return sem.Check([]sem.Source{{Name: "p.cl", Text: []byte(text)}}, sem.Options{})
}

// Each of a beginner's mistakes gets one message, which says what to write in its place.
func TestCoolMistakes(t *testing.T) {
	const block, field = "several expressions need a block, in braces", "an attribute is visible only inside its class"
	for body, want := range map[string]string{
		"out_int(1); out_int(2);":                 block,
		"out_int(1)\nout_int(2)":                  block,
		"while b loop out_int(1); x <- 2; pool":   block,
		"if b then out_int(1); x <- 2; else 0 fi": block,
		"let y : Int in out_int(y); out_int(y)":   block,
		"out_int(1);":                             "only the expressions of a block end in ';'",
		"{ if b then 1 else 2; 3; }":              "expected 'fi', but found ';'\n",
		"{\nout_int(1)\nout_int(2);\n}": "a ';' is missing at the end of line 2\n" +
			"    2 | out_int(1)\n      |           ^",
		"0 }\nf() : Int { 1":              "a ';' is missing at the end of line 1",
		"case x of i : Int => 0\nesac":    "a ';' is missing at the end of line 1",
		"x > 1":                           "write a > b as b < a",
		"x >= 1":                          "write a >= b as b <= a",
		"x != 1":                          "not (a = b)",
		"x <> 1":                          "not (a = b)",
		"x == 1":                          "equality is written =",
		"b && b":                          "if a then b else false fi",
		"if b and b then 1 else 2 fi":     "if a then b else false fi",
		"b || b":                          "if a then true else b fi",
		"!b":                              "is written not",
		"x % 2":                           "a - a / b * b",
		"x += 2":                          "x <- x + 1",
		"self.x":                          field,
		"{ self.x <- 1; }":                field,
		"new Main()":                      "new takes no arguments",
		"(new IO(1)).out_int(1)":          "new takes no arguments",
		"1.5":                             "only whole numbers",
		"let y <- 1 in y":                 "as in let y : Int",
		"0 };\nf(a : Int) { a":            "declared with its result's type",
		"while b do x <- 1 pool":          "while … loop … pool",
		"super.copy()":                    "self@Parent.f()",
		"return x":                        "there is no return",
		"return (x)":                      "there is no return",
		"{ return; }":                     "there is no return",
		"self = null":                     "isvoid tests for it",
		"self = NULL":                     "isvoid tests for it",
		"self = void":                     "isvoid tests for it",
		`out_string("a" + "b" + x + "c")`: "strings are joined by concat",
		`out_string(x + "b")`:             "strings are joined by concat",
		"{ x = 5; x; }": "warning: this comparison's value is thrown away; " +
			"assignment is written <-",
		"while b loop { out_int(x); x = 1; } pool": "warning: this comparison's value is thrown away",
		"{ if b then x = 1 else 0 fi; x; }":        "warning: this comparison's value is thrown away",
		`x <- if b then "a" else 1 fi`: "the branches of the if on line 1 have the types " +
			"String and Int, whose join is Object",
		"1 + case x of i : Int => i; o : IO => o; esac": "the branches of the case on line 1 have the types Int and IO",
		`(if b then "a" else 1 fi).length()`:            "the branches of the if on line 1",
		"x <- { 1;\nwhile b loop 2 pool; }":             "the loop on line 2, and a loop has the type Object",
	} {
		text := "class Main inherits IO { x : Int; b : Bool; main() : Object { " + body + " }; };"
		outcome, err := checkCool(text)
		if err != nil {
			t.Fatal(err)
		}
		if len(outcome.Diagnostics) != 1 || !strings.Contains(outcome.Diagnostics[0].String(), want) ||
			len(outcome.Caveats) > 0 {
			t.Errorf("%s: want one message with %q, got %v", body, want, outcome.Diagnostics)
		}
	}
}

func TestAComparisonWhoseValueIsUsedGetsNoWarning(t *testing.T) {
	const text = "class Main { x : Int; main() : Bool { { x <- 1; if x = 1 then 2 else 3 fi; x = 1; } }; };"
	if outcome, err := checkCool(text); err != nil || len(outcome.Diagnostics) > 0 {
		t.Error(outcome, err)
	}
}
