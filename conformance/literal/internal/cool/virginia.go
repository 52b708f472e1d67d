package cool

import (
	"strconv"
	"strings"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/cool"
)

// virginiaMethods are the basic methods that have rules of their own in Virginia's edition.
var virginiaMethods = []string{"out_string", "in_string", "in_int"}

// recordsKey is where a store has its count of records, once that has been above 0.
const recordsKey = term.Name("records")

var lineRead = evaluation.Form(term.NewSort("line with a store"), "(s, S)")

// declareVirginia declares the metafunctions that only the rules of that edition name.
func declareVirginia(n *notation.Notation) {
	n.Function(term.Integers, "records(S)",
		"How many records the stack holds. A store has that count, which starts at 0.",
		notation.Fn1(records))
	n.Function(stores, "push(S)", "S with one record more.",
		notation.Fn1(func(s *term.Map) *term.Map { return s.With(recordsKey, records(s)+1) }))
	n.Function(stores, "pop(S)", "S with one record fewer.",
		notation.Fn1(func(s *term.Map) *term.Map { return s.With(recordsKey, records(s)-1) }))
	n.Condition("before(v₁, v₂)",
		"The values are two Ints, two Strings or two Bools, and v₁ comes first. Strings go by their unsigned bytes, "+
			"and false is less than true.",
		notation.Fn2(before))
	n.Function(term.Texts, "unescape(s)",
		"s with a newline for each backslash and n, and a tab for each backslash and t. One backslash does not "+
			"protect another.",
		notation.Fn1(func(s term.Text) term.Text { return term.Text(escapes.Replace(string(s))) }))
	n.Function(stores, "print(S, s)", "S with s at the end of its output.",
		notation.Fn3(func(p *program, store *term.Map, s term.Text) *term.Map {
			return p.world.Write(store, string(s))
		}))
	n.Function(lineRead.Sort(), "line(S)",
		`The first line of the input without its newline, or "" if there is none, and S without that line.`,
		notation.Fn2(func(p *program, store *term.Map) term.Term {
			line, _, rest := p.world.ReadLine(store)
			return lineRead.Of(term.Text(line), rest)
		}))
	n.Condition("has-nul(s)", "One of the bytes of s is NUL.",
		notation.Fn1(func(s term.Text) term.Bool { return term.Bool(strings.Contains(string(s), "\x00")) }))
	n.Function(term.Integers, "number(s)",
		"The signed decimal number that s starts with after any blanks, tabs and CRs, or 0 if there is none.",
		notation.Fn1(number))
}

var escapes = strings.NewReplacer(`\n`, "\n", `\t`, "\t")

func (p *program) isVirginia() bool { return p.tree.Edition == ast.Virginia }

func records(store *term.Map) term.Int {
	count, _ := store.Get(recordsKey).(term.Int)
	return count
}

func before(v, w term.Term) term.Bool {
	i, isInt := integerOf(v)
	j, bothInts := integerOf(w)
	s, isString := textOf(v)
	t, bothStrings := textOf(w)
	falseThenTrue := term.Equal(v, boolValue.Of(term.Bool(false))) && term.Equal(w, boolValue.Of(term.Bool(true)))
	return term.Bool(isInt && bothInts && i < j || isString && bothStrings && s < t || falseThenTrue)
}

// A numeral too large for 64 bits is read as the largest that fits. Either is out of the range of an Int.
func number(s term.Text) term.Int {
	digits, negative := leadingNumeral(string(s))
	n, _ := strconv.ParseInt(digits, 10, 64)
	if negative {
		return term.Int(-n)
	}
	return term.Int(n)
}
