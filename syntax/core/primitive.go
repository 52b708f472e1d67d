package core

import (
	"slices"
	"strings"
)

// A Primitive is an operation on values that the core takes as given.
type Primitive struct {
	Name       string
	Parameters string // names with spaces between; "…" for any number
	Meaning    string
}

// primitives is written only while the package initialises.
var primitives []*Primitive

func primitive(name, parameters, meaning string) *Primitive {
	p := &Primitive{name, parameters, meaning}
	primitives = append(primitives, p)
	return p
}

// Primitives returns the table of primitives.
func Primitives() []*Primitive { return slices.Clone(primitives) }

// PrimitiveNamed returns the primitive of a name, or nil.
func PrimitiveNamed(name string) *Primitive {
	if i := slices.IndexFunc(primitives, func(p *Primitive) bool { return p.Name == name }); i >= 0 {
		return primitives[i]
	}
	return nil
}

// Accepts reports whether the primitive takes that many arguments.
func (p *Primitive) Accepts(count int) bool {
	return p.Parameters == "…" || len(strings.Fields(p.Parameters)) == count
}

// Of returns the term that applies the primitive.
func (p *Primitive) Of(arguments ...Term) Term { return &Prim{p, arguments} }

// Integers in 32 bits. A result that does not fit wraps, and meets the condition "wrapped".
var (
	Add32  = primitive("add32", "a b", "a + b, wrapped to 32 bits")
	Sub32  = primitive("sub32", "a b", "a − b, wrapped to 32 bits")
	Mul32  = primitive("mul32", "a b", "a × b, wrapped to 32 bits")
	Quot32 = primitive("quot32", "a b", "a ÷ b toward zero, wrapped to 32 bits")
	Neg32  = primitive("neg32", "a", "−a, wrapped to 32 bits")
	Wrap32 = primitive("wrap32", "a", "any integer, wrapped to 32 bits")

	CheckedQuot32 = primitive("checked-quot32", "a b", "a ÷ b toward zero, which must fit 32 bits without wrapping")
)

// Unbounded integers.
var (
	Add      = primitive("add", "a b", "a + b")
	Sub      = primitive("sub", "a b", "a − b")
	Mul      = primitive("mul", "a b", "a × b")
	Quot     = primitive("quot", "a b", "a ÷ b toward zero")
	Rem      = primitive("rem", "a b", "the remainder of quot, with the sign of a")
	FloorDiv = primitive("floor-div", "a b",
		"a ÷ b toward minus infinity; meets the condition \"rounded-down\" if quot would differ")
	Neg            = primitive("neg", "a", "−a")
	ShiftLeft      = primitive("shift-left", "a n", "a × 2ⁿ")
	ShiftRight     = primitive("shift-right", "a n", "a ÷ 2ⁿ toward minus infinity")
	Less           = primitive("less", "a b", "a < b")
	LessOrEqual    = primitive("less-eq", "a b", "a ≤ b")
	Greater        = primitive("greater", "a b", "a > b")
	GreaterOrEqual = primitive("greater-eq", "a b", "a ≥ b")
)

// IEEE binary64 numbers.
var (
	FloatAdd            = primitive("float-add", "x y", "x + y")
	FloatSub            = primitive("float-sub", "x y", "x − y")
	FloatMul            = primitive("float-mul", "x y", "x × y")
	FloatDiv            = primitive("float-div", "x y", "x ÷ y, which may be infinite or not a number")
	FloatNeg            = primitive("float-neg", "x", "−x")
	FloatLess           = primitive("float-less", "x y", "x < y")
	FloatLessOrEqual    = primitive("float-less-eq", "x y", "x ≤ y")
	FloatGreater        = primitive("float-greater", "x y", "x > y")
	FloatGreaterOrEqual = primitive("float-greater-eq", "x y", "x ≥ y")
)

// Truth and equality.
var (
	Not  = primitive("not", "p", "¬p")
	And  = primitive("and", "p q", "p ∧ q")
	Or   = primitive("or", "p q", "p ∨ q")
	Same = primitive("same", "v w",
		"whether v and w are equal numbers, strings or truth values, or have the same identity")
	Differs  = primitive("differs", "v w", "the opposite of same")
	Precedes = primitive("precedes", "v w",
		"whether v and w are two integers of 64 bits, two strings or two truth values, and v is the less: "+
			"by bytes, or false first")
)

// Strings, as bytes.
var (
	Concat    = primitive("concat", "s t", "s followed by t")
	Length    = primitive("length", "s", "the number of bytes in s")
	Substring = primitive("substring", "s i n", "the n bytes of s from index i, counting from 0")
	IndexOf   = primitive("index-of", "s t", "the index of the first t in s, or −1")
	Replace   = primitive("replace", "s t u",
		"s with u for each t in it, from left to right; s itself if t is empty")
	Show           = primitive("show", "v", "the text of v, with truth values and unit in the program's words")
	ParseInteger   = primitive("parse-integer", "s", "the signed decimal integer that s holds between blanks, or unit")
	LeadingInteger = primitive("leading-integer", "s",
		"the signed decimal integer that s starts with after blanks, or unit")
)

// Arrays.
var (
	ArrayOf     = primitive("array", "…", "a new array of the arguments")
	ArrayFilled = primitive("array-filled", "n v", "a new array of n copies of v")
	ArrayLength = primitive("array-length", "a", "the number of elements of a")
	ArrayGet    = primitive("array-get", "a i", "element i of a, counting from 0")
)

// Objects and templates.
var (
	AnswerWith = primitive("answer-with", "v T",
		"makes T the template of all values of v's kind, which must have none; functions have a kind for each arity")
	TemplateOf   = primitive("template-of", "v", "the template that answers requests to v")
	TemplateName = primitive("template-name", "T", "the name of T")
	IsA          = primitive("is-a", "v T", "whether T itself is a layer of v's template")
	Responds     = primitive("responds", "v m", "whether v has a public method named m")
	Copy         = primitive("copy", "v", "a new object with the field values of v; any other value as it is")
	Identity     = primitive("identity", "v", "the number of the object v in order of creation; 0 for other values")
)

// The streams, the call stack and the end of a run.
var (
	Write      = primitive("write", "s", "writes s to the output")
	WriteError = primitive("write-error", "s", "writes s to the error stream")
	ReadLine   = primitive("read-line", "", "the next line of input without its newline, or unit at the end")
	Caveat     = primitive("caveat", "s", "records that the run depends on the open point s")
	Here       = primitive("here", "", "the call stack, as an origin for raise")
	OnFault    = primitive("on-fault", "f",
		"makes every later fault raise f(condition, message, subject, name) in place of its message")
	Exit = primitive("exit", "", "ends the run at once, successfully")
)
