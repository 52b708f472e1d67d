package o

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// A kind of bracket is known by the terminals that open one after a heading.
type kind string

const (
	block   kind = "{"
	using   kind = "USING ["
	methods kind = "ERROR ["
)

// headings are the shortest ways from a declaration's keyword to its body.
var headings = map[string]string{
	"CLASS": "CLASS ClassName ( ) INIT", "METHOD": "METHOD Name ( )", "PROCEDURE": "PROCEDURE Name ( )", "DO": "DO",
}

// maxOpening keeps recovery linear: deeper than this, a parse does not resume.
const maxOpening = 200

// A bracket is an open [ or {, or the file itself.
type bracket struct {
	kind    kind
	opening []string // terminals that lead a fresh parse to just inside it
	lost    bool     // a parse cannot resume inside it
	latest  string   // the keyword of the declaration in progress directly inside it, if that belongs here
}

// An outline follows the brackets of a text that may be faulty.
type outline struct {
	open  []bracket
	found []syntax.Boundary
	// The commands of the body in progress count only if its braces balance.
	commands   []syntax.Boundary
	spareBrace bool
}

func outlineOf(tokens syntax.Tokens) *outline {
	o := &outline{open: []bracket{{}}}
	for i := range tokens {
		o.follow(tokens, i)
	}
	return o
}

// boundaries finds declarations, the main program, and the commands of blocks that begin a line.
func boundaries(tokens syntax.Tokens) []syntax.Boundary {
	o := outlineOf(tokens)
	o.endBody()
	return o.found
}

func (o *outline) follow(tokens syntax.Tokens, i int) {
	switch text, top := tokens[i].Text, o.top(); {
	case text == "{":
		o.push(block)
	case text == "[" && top.latest == "CLASS":
		o.push(methods)
	case text == "[":
		o.push(using)
	case text == "}" && top.kind == block:
		o.pop()
	case text == "}":
		o.spareBrace = true
	case text == "]":
		o.endBody()
		o.pop()
	case text == "DO" && len(o.open) == 1 && top.latest == "":
		top.latest, o.found = text, append(o.found, syntax.Boundary{Index: i})
	case text == "CLASS", text == "METHOD", text == "PROCEDURE":
		o.declaration(text, i)
	case top.kind == block && !top.lost && startsCommand(tokens, i) && tokens.BeginsLine(i):
		o.commands = append(o.commands, syntax.Boundary{Index: i, Opening: top.opening})
	}
}

// declaration first supplies the closing brackets that its keyword shows to be missing.
func (o *outline) declaration(keyword string, i int) {
	o.endBody()
	for len(o.open) > 2 && (keyword == "CLASS" || keyword == "PROCEDURE" && o.top().kind == methods) {
		o.pop()
	}
	top := o.top()
	top.latest = ""
	if len(o.open) > 1 && !top.lost && (keyword == "METHOD") == (top.kind == methods) {
		top.latest, o.found = keyword, append(o.found, syntax.Boundary{Index: i, Opening: top.opening})
	}
}

func (o *outline) endBody() {
	if o.top().kind != block && !o.spareBrace {
		o.found = append(o.found, o.commands...)
	}
	o.commands, o.spareBrace = nil, false
	for o.top().kind == block {
		o.pop()
	}
}

func (o *outline) top() *bracket { return &o.open[len(o.open)-1] }

func (o *outline) pop() { o.open = o.open[:max(1, len(o.open)-1)] }

func (o *outline) push(k kind) {
	outer := o.top()
	headless := outer.latest == "" && outer.kind != block && (len(o.open) > 1 || k == block)
	inner := bracket{kind: k, lost: outer.lost || headless || len(outer.opening) > maxOpening}
	if !inner.lost {
		inner.opening = slices.Concat(outer.opening, strings.Fields(headings[outer.latest]), strings.Fields(string(k)))
	}
	o.open = append(o.open, inner)
}
