package cool

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/syntax"
)

// A basicMethod is a row of the table of the manual's section 8.
type basicMethod struct {
	class   term.Name
	formals term.List
	types   term.List // of the formals, and then of the result
	// perform gives the method's value, or a failure, or nil if an argument is of the wrong class.
	perform func(*call) term.Term
}

// A call is one use of a basic method, which may replace the store.
type call struct {
	*program
	self      term.Term
	arguments term.List
	store     *term.Map
}

var basicMethods = sync.OnceValue(func() map[term.Name]basicMethod {
	names := func(text string) term.List {
		return term.ListOf(strings.Fields(text), func(name string) term.Term { return term.Name(name) })
	}
	return map[term.Name]basicMethod{
		"abort":      {"Object", nil, names("Object"), (*call).abort},
		"type_name":  {"Object", nil, names("String"), (*call).typeName},
		"copy":       {"Object", nil, names("SELF_TYPE"), (*call).copy},
		"out_string": {"IO", names("x"), names("String SELF_TYPE"), (*call).outString},
		"out_int":    {"IO", names("x"), names("Int SELF_TYPE"), (*call).outInt},
		"in_string":  {"IO", nil, names("String"), (*call).inString},
		"in_int":     {"IO", nil, names("Int"), (*call).inInt},
		"length":     {"String", nil, names("Int"), (*call).length},
		"concat":     {"String", names("s"), names("String String"), (*call).concat},
		"substr":     {"String", names("i l"), names("Int Int String"), (*call).substr},
	}
})

func (p *program) basic(f term.Name, self term.Term, store *term.Map, arguments term.List) term.Term {
	m, found := basicMethods()[f]
	if !found || len(arguments) != len(m.formals) || p.isVirginia() && slices.Contains(virginiaMethods, string(f)) {
		return nil
	}
	c := &call{p, self, arguments, store}
	switch v := m.perform(c); v.(type) {
	case nil, term.Failure:
		return v
	default:
		return answer.Of(v, c.store)
	}
}

func newString(s string) term.Term { return stringValue.Of(term.Int(len(s)), term.Text(s)) }

func textOf(v term.Term) (string, bool) {
	parts, ok := stringValue.Parts(v)
	if !ok {
		return "", false
	}
	s, ok := parts[1].(term.Text)
	return string(s), ok
}

func integerOf(v term.Term) (int, bool) {
	parts, ok := intValue.Parts(v)
	if !ok {
		return 0, false
	}
	i, ok := parts[0].(term.Int)
	return int(i), ok
}

func (c *call) className() string {
	node, _ := c.self.(*term.Node)
	if parts, ok := asObject(node).(term.List); ok {
		return parts[0].String()
	}
	return "void"
}

func (c *call) abort() term.Term    { return term.Failure("abort called from class " + c.className()) }
func (c *call) typeName() term.Term { return newString(c.className()) }

func (c *call) copy() term.Term {
	parts, ok := object.Parts(c.self)
	if !ok {
		return c.self
	}
	own := c.store.Unused()
	var copied term.List
	for i, original := range parts[2].(term.List) {
		attribute, _ := field.Parts(original)
		location, value := own+1+term.Location(i), c.store.Get(attribute[1])
		if value == nil {
			return nil
		}
		copied, c.store = append(copied, field.Of(attribute[0], location)), c.store.With(location, value)
	}
	duplicate := object.Of(parts[0], own, copied)
	c.store = c.store.With(own, duplicate)
	return duplicate
}

func (c *call) outString() term.Term {
	s, ok := textOf(c.arguments[0])
	if !ok {
		return nil
	}
	c.store = c.world.Write(c.store, s)
	return c.self
}

func (c *call) outInt() term.Term {
	i, ok := integerOf(c.arguments[0])
	if !ok {
		return nil
	}
	c.store = c.world.Write(c.store, strconv.Itoa(i))
	return c.self
}

func (c *call) readLine() (line string, found bool) {
	line, found, c.store = c.world.ReadLine(c.store)
	return line, found
}

func (c *call) inString() term.Term {
	line, found := c.readLine()
	line, _, cut := strings.Cut(line, "\x00")
	if !found {
		c.world.Caveat(`in_string gave "" at the end of the input; Cool implementations differ here`)
	} else if !cut && strings.HasSuffix(line, "\r") {
		c.world.Caveat("in_string kept the carriage return (CR) that ends its line; was the input saved with CRLF?")
	}
	return newString(line)
}

func (c *call) inInt() term.Term {
	line, _ := c.readLine()
	digits, negative := leadingNumeral(line)
	if digits == "" {
		c.world.Caveat("in_int found no number on its line and gave 0; Cool implementations differ here")
	}
	value, _ := syntax.Int32(digits)
	if negative {
		value = -value
	}
	return intValue.Of(term.Int(value))
}

func leadingNumeral(line string) (digits string, negative bool) {
	numeral, negative := strings.CutPrefix(strings.TrimLeft(line, " \t\r"), "-")
	if !negative {
		numeral = strings.TrimPrefix(numeral, "+")
	}
	return strings.TrimSuffix(numeral, strings.TrimLeft(numeral, "0123456789")), negative
}

func (c *call) length() term.Term {
	parts, ok := stringValue.Parts(c.self)
	if !ok {
		return nil
	}
	return intValue.Of(parts[0])
}

func (c *call) concat() term.Term {
	s, okS := textOf(c.self)
	t, okT := textOf(c.arguments[0])
	if !okS || !okT || !c.world.Reserve(int64(len(s)+len(t))) {
		return nil
	}
	return newString(s + t)
}

func (c *call) substr() term.Term {
	s, okS := textOf(c.self)
	i, okI := integerOf(c.arguments[0])
	l, okL := integerOf(c.arguments[1])
	switch {
	case !okS || !okI || !okL:
		return nil
	case i < 0 || l < 0 || l > len(s)-i:
		return term.Failure(fmt.Sprintf("substring out of range: substr(%d, %d) of a string of %d bytes", i, l, len(s)))
	}
	return newString(s[i : i+l])
}
