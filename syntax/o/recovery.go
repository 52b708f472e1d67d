package o

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// A bracket is an open [ or {, or the file itself.
type bracket struct {
	opening []string // terminals that lead a fresh parse to just inside it
	isBlock bool
	latest  string // the keyword of the declaration in progress directly inside it
}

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
		if resumes := open.follow(tokens, i); resumes && len(open.top().opening) <= maxOpening {
			found = append(found, syntax.Boundary{Index: i, Opening: open.top().opening})
		}
	}
	return found
}

// follow takes in one token, and reports whether a parse can resume there.
func (o *outline) follow(tokens syntax.Tokens, i int) bool {
	switch text := tokens[i].Text; {
	case text == "{":
		o.push("{", true)
	case text == "[" && tokens.Match(i-1, "USING"):
		o.push("USING [", false)
	case text == "[":
		o.push("ERROR [", false)
	case text == "}" && o.top().isBlock:
		o.pop()
	case text == "]":
		o.leaveBlocks()
		o.pop()
	case text == "DO" && len(*o) == 1 && o.top().latest == "":
		o.top().latest = text
		return true
	case text == "CLASS", text == "METHOD", text == "PROCEDURE":
		o.leaveBlocks()
		o.top().latest = text
		return len(*o) > 1
	default:
		return o.top().isBlock && startsCommand(tokens, i) && tokens.BeginsLine(i)
	}
	return false
}

func (o *outline) top() *bracket { return &(*o)[len(*o)-1] }

func (o *outline) push(terminals string, isBlock bool) {
	opening := o.top().opening
	if len(opening) <= maxOpening {
		opening = slices.Concat(opening, strings.Fields(headings[o.top().latest]), strings.Fields(terminals))
	}
	*o = append(*o, bracket{opening: opening, isBlock: isBlock})
}

func (o *outline) pop() { *o = (*o)[:max(1, len(*o)-1)] }

// leaveBlocks supplies any missing closing braces.
func (o *outline) leaveBlocks() {
	for o.top().isBlock {
		o.pop()
	}
}

// advise explains the habits that people bring from other languages.
func advise(tokens syntax.Tokens, i int) string {
	for _, adviser := range []func(syntax.Tokens, int) string{adviseOnWords, adviseOnExpressions, adviseOnStructure} {
		if advice := adviser(tokens, i); advice != "" {
			return advice
		}
	}
	return ""
}

func adviseOnWords(tokens syntax.Tokens, i int) string {
	is := func(i int, kind string, words ...string) bool {
		return tokens.Match(i, kind) && slices.Contains(words, strings.ToUpper(tokens[i].Text))
	}
	switch {
	case is(i, "ClassName", "ELSE"), is(i-1, "Name", "ELSE"):
		return "O has no ELSE: add a second IF with NOT"
	case is(i, "ClassName", "RETURN"), is(i-1, "Name", "RETURN"):
		return "a procedure gives its result by assigning to the variable named after RETURNS"
	case is(i, "Name", keywords...), is(i-1, "Name", keywords...):
		return "keywords are written in capitals"
	case tokens.Match(i-1, "Name", "Integer") && tokens[i-1].End == tokens[i].Start:
		return "a name consists of letters only"
	case tokens.Match(i-1, "CLASS", "Name"), tokens.Match(i-1, "SUBCLASSOF", "Name"), tokens.Match(i-1, "OBJ", "Name"):
		return "a class name starts with a capital letter"
	case tokens.Match(i-1, "INT", "ClassName"), tokens.Match(i-1, "METHOD", "ClassName"), tokens.Match(i-1, "PROCEDURE", "ClassName"):
		return "only a class name starts with a capital letter"
	}
	return ""
}

func adviseOnExpressions(tokens syntax.Tokens, i int) string {
	switch {
	case tokens.InSlashComment(i):
		return "O has no comments"
	case tokens.Match(i-1, "=", "="):
		return "equality is written ="
	case tokens.Match(i-1, "<", "="), tokens.Match(i-1, ">", "="), tokens.Match(i-1, "<", ">"):
		return "the only relations are =, < and >, so use NOT for the others"
	case tokens.OneOf(i, "+", "-"):
		return "a sign can only begin an expression, so put the signed operand in parentheses"
	case tokens.Match(i-3, "Name", ".", "Name", "."), tokens.Match(i-1, ")", "."):
		return "only a variable can stand before a dot"
	case tokens.Match(i-1, "PRINTI", "String"):
		return "a string is printed with PRINTS or PRINTLNS"
	case tokens.Match(i-1, "PRINTS", "Name"), tokens.Match(i-1, "PRINTLNS", "Name"):
		return "an integer is printed with PRINTI"
	case tokens.Match(i-3, "IF", "(", "Name"), tokens.Match(i-3, "WHILE", "(", "Name"):
		return "a condition takes no parentheses around it"
	}
	return ""
}

func adviseOnStructure(tokens syntax.Tokens, i int) string {
	switch {
	case tokens.Match(i-1, "{", "}"):
		return "a block holds at least one command"
	case tokens.Match(i-2, "INT", "Name", ":="), tokens.Match(i-3, "OBJ", "ClassName", "Name", ":="):
		return "a declaration takes no initial value, so assign in a command of its own"
	case tokens.Match(i-2, "READ", "Name", "."):
		return "READ takes a variable, not a field"
	case tokens.Match(i-1, "Name", "=") && !tokens.Match(i-2, "INT"):
		return "assignment is written :="
	case tokens.Match(i-1, "Name", "("):
		return "a call that stands as a command begins with CALL"
	case tokens.Match(i, "CLASS") && slices.ContainsFunc(tokens[:i], func(t syntax.Token) bool { return t.Text == "PROCEDURE" }):
		return "classes come before procedures, in the program's own USING list"
	}
	return ""
}
