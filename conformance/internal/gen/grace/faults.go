package grace

// A fault is a phrase that does one thing wrong. Its names are like no others, and no program has two faults.
type fault struct{ name, text string }

// faultAmong offers a place to each of some faults. It writes nothing unless one is taken.
func (g *generator) faultAmong(faults []fault) string {
	for _, f := range faults {
		if g.Breaks(f.name) {
			return g.instantiate(f.text)
		}
	}
	return ""
}

// statementFaults stand in a block.
var statementFaults = []fault{
	{"a name is declared", "undeclared; $N"},
	{"a name is declared once", "def twice = $N; var twice := $N"},
	{"a temporary shadows nothing", "def hidden = $N; valueOf { def hidden = 1 }"},
	{"a parameter shadows nothing", "def hidden = $N; { hidden → 1 }"},
	{"a constant is not assigned", "def fixed = $N; fixed := $N"},
	{"a parameter is not assigned", "{ given → given := $N }"},
	{"an assigned variable is declared", "missing := $N"},
	{"a requested method is declared", "say($N)"},
	{"a constant has a value", "def empty is readable"},
	{"a variable takes no type arguments", "def plain = $N; plain⟦Number⟧"},
	{"a method is in an object", "method misplaced { $N }"},
	{"a type is in an object", "type Misplaced = Number"},
	{"a parent is in an object", "use identityEquality"},
	{"an import is at the top level", `import "random" as misplaced`},
	{"an interface has a method once", "interface { twice(a); twice(b) }"},
}

// memberFaults stand in an object.
var memberFaults = []fault{
	{"a method is declared once", "method twice { $N }; method twice { 1 }"},
	{"a variable's writer is not declared again", "var slot; method slot:=(given) { }"},
	{"override overrides", "method novel is override { $N }"},
	{"an annotation is declared", "method labelled is undeclared { $N }"},
	{"a required method has no body", "method wanted is required { $N }"},
	{"a parameter's type is not Self", "method binary(other: Self) { $N }"},
	{"a condition is on a type parameter", "method generic⟦Given where Number <: Object⟧ { $N }"},
	{"a type is not itself", "type Circular = Circular"},
	{"a return is in a method", "return 1"},
	{"an enclosing object exists", "outer.outer.outer.outer.outer"},
}

var traitFaults = []fault{
	{"a trait has no fields", "var state := 1"},
	{"a trait has no statements", "print 1"},
}

const parents = "trait left { method both { 1 } }; trait right { method both { 2 } }; " +
	"class heavy { var state := 1; type Inner = Number }; "

// moduleFaults stand at the top level.
var moduleFaults = []fault{
	{"the dialect comes first", `dialect "standard"`},
	{"a module exists", `import "nowhere" as nowhere`},
	{"a parent is fresh", "def stale = object { }; object { inherit stale }"},
	{"a parent does not depend on self", "class given(x) { }; object { inherit given(self) }"},
	{"there is one superobject", parents + "object { inherit heavy; inherit left }"},
	{"what is used is a trait", parents + "object { use heavy }"},
	{"traits do not conflict", parents + "object { use left; use right }"},
	{"an alias has an original", parents + "object { use left alias other = missing }"},
	{"an alias is a new name", parents + "object { use left alias both = both }"},
	{"an alias has its original's parameters", parents + "object { use left alias other(_) = both }"},
	{"an alias is not declared again", parents + "object { use left alias other = both; method other { $N } }"},
	{"what is excluded exists", parents + "object { use left exclude missing }"},
	{"a type is not overridden", parents + "object { inherit heavy; type Inner = String }"},
	{"an implicit request is not ambiguous", parents + "method both { $N }; object { use left; print(both) }"},
}

// failures each raise a ProgrammingError.
var failures = []fault{
	{"no such method", "$N.missing"},
	{"confidential", "object { def secret = $N }.secret"},
	{"wrong parameter", "{ _: String → 1 }.apply($N)"},
	{"wrong variable", "valueOf { var typed: Number := 1; typed := $S }"},
	{"wrong result", "object { method typed → Number { $S } }.typed"},
	{"wrong arity", "{ $N }.apply(1)"},
	{"uninitialised", "valueOf { var unset; print(unset) }"},
	{"out of bounds", "[$N].at 2"},
	{"no case", "match($S) case { 0 → 1 }"},
	{"two cases", "match($N) case { _: Number → 1 } case { _: Object → 2 }"},
	{"not supplied", "object { method wanted is required }.wanted"},
	{"unfinished", "..."},
}

func (g *generator) failure() string {
	for _, f := range failures {
		if g.Fails(f.name) {
			return g.instantiate(f.text)
		}
	}
	return ""
}
