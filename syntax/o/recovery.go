package o

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// A bracket is an open [ or {, or the file itself.
type bracket struct {
	opening []string // terminals that lead a fresh parse to just inside it
	kind    kind
	latest  string // the keyword of the declaration in progress directly inside it
	astray  bool   // that declaration does not belong here
	lost    bool   // a parse cannot resume inside it
}

// A kind of bracket is known by the terminals that open one after a heading.
type kind string

const (
	block   kind = "{"
	using   kind = "USING ["
	methods kind = "ERROR ["
)

// An outline follows the brackets of a text that may be faulty.
type outline []bracket

// maxOpening keeps recovery linear: deeper than this, a parse does not resume.
const maxOpening = 200

// headings are the shortest ways from a declaration's keyword to its body.
var headings = map[string]string{"CLASS": "CLASS ClassName ( ) INIT", "METHOD": "METHOD Name ( )", "PROCEDURE": "PROCEDURE Name ( )", "DO": "DO"}

// boundaries finds declarations, the main program, and the commands of blocks that begin a line.
func boundaries(tokens syntax.Tokens) []syntax.Boundary {
	var found []syntax.Boundary
	open := outline{{}}
	for i := range tokens {
		if resumes := open.follow(tokens, i); resumes && !open.top().lost {
			found = append(found, syntax.Boundary{Index: i, Opening: open.top().opening})
		}
	}
	return found
}

// follow takes in one token, and reports whether a parse can resume there.
func (o *outline) follow(tokens syntax.Tokens, i int) bool {
	switch text := tokens[i].Text; {
	case text == "{":
		o.push(block)
	case text == "[" && (tokens.Match(i-1, "USING") || o.top().latest != "CLASS"):
		o.push(using)
	case text == "[":
		o.push(methods)
	case text == "}" && o.top().kind == block:
		o.pop()
	case text == "]":
		o.leaveBlocks()
		o.pop()
	case text == "DO" && len(*o) == 1 && o.top().latest == "":
		o.top().latest = text
		return true
	case text == "CLASS", text == "METHOD", text == "PROCEDURE":
		return o.enterDeclaration(text)
	default:
		return o.top().kind == block && startsCommand(tokens, i) && tokens.BeginsLine(i)
	}
	return false
}

// enterDeclaration supplies the brackets that a declaration shows to be missing, and reports whether it is then in its place.
func (o *outline) enterDeclaration(keyword string) bool {
	o.leaveBlocks()
	for len(*o) > 2 && (keyword == "CLASS" || keyword == "PROCEDURE" && o.top().kind == methods) {
		o.pop()
	}
	inPlace := len(*o) > 1 && (keyword == "METHOD") == (o.top().kind == methods)
	o.top().latest, o.top().astray = keyword, !inPlace
	return inPlace
}

func (o *outline) top() *bracket { return &(*o)[len(*o)-1] }

func (o *outline) push(k kind) {
	outer := o.top()
	inner := bracket{kind: k, lost: outer.lost || outer.astray || len(outer.opening) > maxOpening}
	if !inner.lost {
		inner.opening = slices.Concat(outer.opening, strings.Fields(headings[outer.latest]), strings.Fields(string(k)))
	}
	*o = append(*o, inner)
}

func (o *outline) pop() { *o = (*o)[:max(1, len(*o)-1)] }

// leaveBlocks supplies any missing closing braces.
func (o *outline) leaveBlocks() {
	for o.top().kind == block {
		o.pop()
	}
}
