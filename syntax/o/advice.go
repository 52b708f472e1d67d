package o

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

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
	case tokens.OneOf(i-1, "INT", "METHOD", "PROCEDURE") && tokens.Match(i, "ClassName"):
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
	case tokens.OneOf(i, "<", ">", "=") && inCondition(tokens, i):
		return "a condition is one comparison, with no parentheses around it"
	}
	return ""
}

// inCondition reports whether the last keyword before a token is one that a condition follows.
func inCondition(tokens syntax.Tokens, i int) bool {
	for i >= 0 && tokens[i].Kind != syntax.Keyword {
		i--
	}
	return tokens.OneOf(i, "IF", "WHILE", "NOT")
}

func adviseOnStructure(tokens syntax.Tokens, i int) string {
	switch {
	case tokens.Match(i-1, "{", "}"):
		return "a block holds at least one command"
	case tokens.Match(i-2, "INT", "Name", ":="), tokens.Match(i-3, "OBJ", "ClassName", "Name", ":="):
		return "a declaration takes no initial value, so assign in a command of its own"
	case tokens.Match(i-2, "READ", "Name", "."):
		return "READ takes a variable, not a field"
	case tokens.Match(i-1, "Name", "="):
		return "assignment is written :="
	case tokens.Match(i-1, "Name", "(") && !tokens.OneOf(i-2, "INT", "ClassName", "READ"):
		return "a call that stands as a command begins with CALL"
	case tokens.Match(i, "CLASS") && slices.ContainsFunc(tokens[:i], beginsProcedure):
		return "classes come before procedures, in the program's own USING list"
	case i < len(tokens) && startsCommand(tokens, i) && followsMain(tokens[:i]):
		return "the main program is one command, so put braces around several"
	}
	return ""
}

func beginsProcedure(token syntax.Token) bool { return token.Text == "PROCEDURE" }

// followsMain reports whether the tokens end with a finished command, after DO and outside all brackets.
func followsMain(tokens syntax.Tokens) bool {
	o := outlineOf(tokens)
	return len(o.open) == 1 && o.top().latest == "DO" &&
		tokens.OneOf(len(tokens)-1, "Name", "Integer", "String", "ERROR", ")", "}")
}
