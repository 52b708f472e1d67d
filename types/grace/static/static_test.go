package static_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/sem-lang/sem"
	desugar "github.com/sem-lang/sem/desugar/grace"
	"github.com/sem-lang/sem/lower/grace/library"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	"github.com/sem-lang/sem/types"
	names "github.com/sem-lang/sem/types/grace"
	"github.com/sem-lang/sem/types/grace/static"
)

const dialect = "dialect \"staticTypes\"\n"

func run(t *testing.T, program string) *sem.Outcome {
	t.Helper()
	outcome, err := sem.Eval(t.Context(), []sem.Source{{Name: "test.grace", Text: []byte(program)}}, sem.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func messages(outcome *sem.Outcome) string {
	var all []string
	for _, d := range outcome.Diagnostics {
		all = append(all, d.Message)
	}
	return strings.Join(all, "\n")
}

func TestValidProgramsAreAccepted(t *testing.T) {
	text, err := os.ReadFile("testdata/valid.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range strings.Split(string(text), "\n== ")[1:] {
		name, program, _ := strings.Cut(entry, "\n")
		if outcome := run(t, dialect+program); outcome.Status != sem.OK {
			t.Errorf("%s: %v", name, outcome.Diagnostics)
		}
	}
}

func TestMessages(t *testing.T) {
	for _, c := range []struct{ program, want string }{
		{
			"type A = interface { head → Number; tail → A }\ntype B = interface { head → Number; tail → C }\n" +
				"type C = interface { head → String; tail → B }\nmethod m(b: B) → A { b }",
			"the result of m(_) must have type A, but it has type B: " +
				"in the result of tail, in the result of head: String is not Number",
		},
		{
			"method m(xs: List⟦Number⟧) → List⟦Object⟧ { xs }",
			"the result of m(_) must have type List⟦Object⟧, but it has type List⟦Number⟧: " +
				"in the parameter of indexOf(_): Object is not Number; " +
				"list⟦Object⟧(…) makes a copy that has that type",
		},
		{
			"def s: Set⟦Number⟧ = [1]",
			"the value of s must have type Set⟦Number⟧, but it has type Sequence⟦Unknown⟧, " +
				"which has no method add(_); set⟦Number⟧(…) makes a copy that has that type",
		},
		{
			"method m(xs: Set⟦String⟧) → List⟦Number⟧ { xs }", // No copy would do.
			"the result of m(_) must have type List⟦Number⟧, but it has type Set⟦String⟧, which has no method values",
		},
		{
			"while (true) do { }",
			"argument 1 of while(_)do(_) must have type Predicate0, but it has type Boolean, " +
				"which has no method apply; a block is needed here, in braces",
		},
		{
			"(1..2).do { 3 }",
			"the argument of do(_) must have type Procedure1⟦Number⟧, but it has type { → Number }, " +
				"which has no method apply(_); the block must have 1 parameter",
		},
		{
			"def n: Number = if (true) then { 1 }",
			"the value of n must have type Number, but it has type Number | Done, and Done is not Number; " +
				"an if with no else part may give done",
		},
		{
			"def o: interface { n } = object { def n = 1 }",
			"the value of o must have type interface { n }, but it has type object { }, which has no method n; " +
				"it is confidential, and the annotation public would show it",
		},
		{
			"trait t { method m { } }\ndef o: interface { n } = object { use t alias n is public = m }",
			"the value of o must have type interface { n }, but it has type object { … }, which has no method n; " +
				"an alias is always confidential, but a public method may request it",
		},
		{
			"def f: Function2⟦Point, Point, Done⟧ = { a: Point, b: Binding → }",
			"the value of f must have type Function2⟦Point, Point, Done⟧, " +
				"but it has type { Point, Binding⟦Unknown, Unknown⟧ → Done }: " +
				"in parameter 2 of apply(_,_): Point is not Binding⟦Unknown, Unknown⟧, since it has no method key",
		},
		{
			"def x: Number | interface { n → Number } = object { method n → String { \"\" } }",
			"the value of x must have type Number | interface { n }, but it has type object { n }: " +
				"as interface { n }, in the result of n: String is not Number",
		},
		{
			"def x: interface { m⟦A⟧ } = object { method m⟦A, B⟧ { } }",
			"the value of x must have type interface { m }, but it has type object { m }, " +
				"and the two methods m have different numbers of type parameters",
		},
		{
			"def x: interface { m⟦A⟧(a: A) } = object { method m⟦A where A <: Number⟧(a: A) { } }",
			"the value of x must have type interface { m(_) }, but it has type object { m(_) }: " +
				"in a condition of m(_): X1 is not Number",
		},
		{
			"def x: interface { m⟦A, B⟧(a: A, b: B) → A } = object { method m⟦A, B⟧(a: A, b: B) → B { b } }",
			"the value of x must have type interface { m(_,_) }, but it has type object { m(_,_) }: " +
				"in the result of m(_,_): X2 is not X1",
		},
		{
			"method m⟦T⟧(x: T) { x.size }",
			"x has type T, which has no method size; " +
				"a type parameter has only the methods of Object, unless a where clause gives it more",
		},
		{
			"method m⟦T where T <: interface { <(other: Self) }⟧ { }\nm⟦Number⟧",
			"the where clause of m needs a type that conforms to interface { <(_) }, but gets Number: " +
				"in the parameter of <(_): interface { <(_) } is not Number",
		},
		{
			"class a { var x: Object }\nclass b { inherit a; var x: Number }",
			"x:=(_) does not conform to the method that it replaces: in the parameter of x:=(_): Object is not Number",
		},
		{
			"method asString → Number { 1 }",
			"asString does not conform to the method that it replaces: in the result of asString: Number is not String",
		},
		{
			"class a⟦T⟧ { method get → T { ... } }\n" +
				"class b { inherit a⟦Number⟧ alias take = get; def s: String = take }",
			"the value of s must have type String, but it has type Number",
		},
		{
			"dictionary.empty⟦String, Number⟧",
			"empty takes 0 type arguments, but it is given 2; " +
				"they go after the factory's name, as in list⟦Number⟧.empty",
		},
		// One mistake makes one message.
		{`def n: Number = "a".sise.floor + 1`, `"a" has type String, which has no method sise; did you mean size?`},
	} {
		if got := messages(run(t, dialect+c.program)); got != c.want {
			t.Errorf("%s\ngives %s\nwant  %s", c.program, got, c.want)
		}
	}
}

// What was concluded while A <: B was assumed must not outlive that assumption.
func TestAFailedAssumptionLeavesNothingBehind(t *testing.T) {
	program := `type A = interface { inner → InA; n → Number }
type InA = interface { back → A }
type B = interface { inner → InB; n → String }
type InB = interface { back → B }
method first(a: A) → B | interface { n → Number } { a }
method second(a: InA) → InB { a }`
	if got := messages(run(t, dialect+program)); !strings.HasPrefix(got, "the result of second(_)") {
		t.Errorf("the messages are %q", got)
	}
}

// repeated writes a line for each i from 1 to n. The format has i, and then i-1.
func repeated(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format+"\n", i, i-1)
	}
	return text.String()
}

func TestTheCheckEndsOnTypesThatGrow(t *testing.T) {
	wide := func(name, item string) string {
		methods := repeated(12, "    up%[1]d → "+name+"⟦interface { m%[2]d → T }⟧")
		return "type " + name + "⟦T⟧ = interface {\n" + methods + "    item → " + item + "\n}\n"
	}
	for name, c := range map[string]struct {
		program string
		want    sem.Status
	}{
		"in many ways": {wide("A", "T") + wide("B", "T") + "method m(a: A⟦Number⟧) → B⟦Number⟧ { a }", sem.OK},
		"with a plain fault": {wide("A", "T") + wide("B", "String") +
			"method m(a: A⟦Number⟧) → B⟦Number⟧ { a }", sem.StaticError},
		"through Self": {"type A⟦T⟧ = interface { up → A⟦Self⟧; t → T }\n" +
			"type B⟦T⟧ = interface { up → B⟦Self⟧; t → T }\n" + "method m(a: A⟦Number⟧) → B⟦Number⟧ { a }", sem.OK},
		"through bounded methods": {"type A⟦T⟧ = interface { m⟦U where U <: T⟧ → A⟦U⟧ }\n" +
			"type B⟦T⟧ = interface { m⟦U where U <: T⟧ → B⟦U⟧ }\nmethod m(a: A⟦Number⟧) → B⟦Number⟧ { a }", sem.OK},
		"by doubling names": {"type D0⟦T⟧ = T\n" + repeated(60, "type D%d⟦T⟧ = D%[2]d⟦D%[2]d⟦T⟧⟧") +
			"method m(a: D60⟦Number⟧) → Number { a.floor }", sem.OK},
		"by doubling intersections": {"type D0⟦T⟧ = interface { t → T }\n" +
			repeated(60, "type D%d⟦T⟧ = D%[2]d⟦List⟦T⟧⟧ & D%[2]d⟦Set⟦T⟧⟧") +
			"method m(a: D60⟦Number⟧) → D0 { a.t; a }", sem.OK},
		"by distributing": {"type D0 = Object\n" +
			repeated(60, "type D%d = D%d & (interface { a%[1]d } | interface { b%[1]d })") +
			"method m(a: D60) → D59 { a }", sem.OK},
		"in their arguments": {"type P⟦T⟧ = interface { up → P⟦Binding⟦T, T⟧⟧ }\n" +
			"method m(p: P⟦Number⟧) → Number { p" + strings.Repeat(".up", 200) + " }", sem.StaticError},
		"by themselves": {"def o = object { type T = o.T & p.T }\ndef p = object { type T = o.T }\n" +
			"method d { def a = b; def b = a; def c: a = 1 }\nmethod m(t: o.T) → p.T { t.x; t }", sem.OK},
		"as their own bounds":       {"method m⟦T, U where T <: U, U <: T⟧(t: T) → Number { t }", sem.StaticError},
		"as their own lower bounds": {"method m⟦T, U where T :> U, U :> T⟧ → T { 1 }", sem.StaticError},
	} {
		t.Run(name, func(t *testing.T) {
			if outcome := run(t, dialect+c.program); outcome.Status != c.want {
				t.Error(outcome.Status, outcome.Diagnostics)
			}
		})
	}
}

// Each method of a type at run time must have a signature. And each method with a signature must exist on the values.
func TestSignaturesAgreeWithTheLibrary(t *testing.T) {
	examples := map[string]string{
		"Number": "1", "String": `""`, "Boolean": "true", "Point": "1@2", "Binding": "1::2", "Pattern": ">1",
		"Type": "Number | String", "Interface": "Number", "ExceptionKind": "Exception",
		"ExceptionPacket": `try { Exception.raise "" } catch { e → e }`, "Iterator": "[].iterator", "Sink": "list",
		"Collection": `""`, "Enumerable": "[].map { x → x }", "Sequenceable": "1..2", "Sequence": "[]",
		"List": "list []", "Set": "set []", "Dictionary": "dictionary []", "Array": "primitiveArray.new 0",
		"CollectionFactory": "set", "DictionaryFactory": "dictionary",
	}
	for name, example := range examples {
		spelt := run(t, "for ("+name+".methodNames) do { each → print(each) }").Stdout
		signatures := strings.Join(strings.Fields(spelt), "; ")
		if signatures == "" {
			t.Fatalf("%s has no methods", name)
		}
		program := fmt.Sprintf("%smethod m(x: %s) → interface { %s } { x }", dialect, name, signatures)
		if outcome := run(t, program); outcome.Status != sem.OK {
			t.Errorf("%s lacks a signature: %s", name, messages(outcome))
		}
		declared := static.Methods(wellFormed(t, dialect, library.Embedded{}), name)
		got := run(t, "print(interface { "+strings.Join(declared, "; ")+" }.matches("+example+"))")
		if got.Stdout != "true\n" {
			t.Errorf("%s lacks a method of %s: %s", example, name, messages(got))
		}
	}
}

func wellFormed(t *testing.T, program string, builtIn names.Library) *names.Checked {
	t.Helper()
	tree, _ := ast.Parse(&source.File{Name: "test.grace", Text: program}, ast.Current)
	world := names.World{Library: builtIn, Read: func(string) ([]byte, error) { return nil, os.ErrNotExist }}
	checked, diagnostics := names.Check(desugar.Desugar(tree), world, types.Watchers{})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return checked
}

func TestOnlyTheDialectReadsTheSignatures(t *testing.T) {
	const program = "def xs: List⟦Number⟧ = \"a\""
	for text, asks := range map[string]bool{program: false, dialect + program: true} {
		checked := wellFormed(t, text, library.Embedded{})
		diagnostics := static.Check(checked, types.Watchers{})
		isRead := checked.Attribute(checked.Standard, "signatures").Node != nil
		if isRead != asks || diagnostics.HasErrors() != asks {
			t.Errorf("for %q, reading them is %v, and the errors are %v", text, isRead, diagnostics)
		}
	}
}
