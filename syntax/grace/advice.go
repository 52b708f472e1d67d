package grace

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// foreignWords begin statements in other languages, and in earlier versions of Grace.
var foreignWords = map[string]string{
	"let": "var or def", "const": "def", "val": "def", "int": "var or def",
	"function": "method", "func": "method", "fun": "method",
	"void": "method", "factory": "class", "inherits": "inherit", "uses": "use",
}

// foreignInfixes follow an operand or a name in other languages.
var foreignInfixes = map[string]string{
	"and": "conjunction is written &&", "or": "disjunction is written ||", "mod": "the remainder is written %",
	"in":      "a loop is written for (collection) do { each → … }",
	"extends": "a class names its parent in its body, after the word inherit",
}

// advise explains the mistakes that beginners make, and the habits that people bring from other languages.
func advise(tokens syntax.Tokens, i int) string {
	start := statementStart(tokens, i)
	for _, adviser := range []func(syntax.Tokens, int, int) string{
		adviseOnIndentation, adviseOnIndexing, adviseOnHabit, adviseOnBraces, adviseOnDeclaration, adviseOnPunctuation,
		adviseOnRequest,
	} {
		if advice := adviser(tokens, start, i); advice != "" {
			return advice
		}
	}
	return ""
}

// statementStart finds the first token of the statement that holds an index, or of its part after a brace.
func statementStart(tokens syntax.Tokens, i int) int {
	for i > 0 && tokens[i-1].Kind != newline && !is(tokens[i-1], ";", "{", "→") {
		i--
	}
	return i
}

// adviseOnIndentation explains an error at the start of a line that was meant to be a statement of its own.
// A name there is read as a later part of a request, so the error may be at the token after it.
func adviseOnIndentation(tokens syntax.Tokens, start, i int) string {
	for _, head := range []int{i, i - 1} {
		if head < 1 || head >= len(tokens) || head < i && tokens[head].Kind != identifier {
			continue
		}
		last := tokens[head-1]
		if !endsExpression(last) || closes(tokens[head]) || slices.Contains(blockWords, tokens[head].Text) {
			continue
		}
		open := unclosedBefore(tokens, head)
		indentation, first := indentationOf(tokens[head], last.End)
		if first && indentation > marginOf(tokens[min(start, head-1)]) && (open < 0 || is(tokens[open], "{")) {
			return Continuation(tokens[head].Span)
		}
	}
	return ""
}

// Continuation is the advice for a line that is part of the statement before it by mistake.
func Continuation(at source.Span) string {
	return fmt.Sprintf("the indentation makes line %d continue the one before; "+
		"to start a new statement, indent it no more than that one", at.Position().Line)
}

func endsExpression(token syntax.Token) bool {
	return closes(token) || is(token, "self", "outer") ||
		token.Kind == identifier || token.Kind == numeral || token.Kind == stringLiteral
}

// marginOf measures the indentation of the line that holds a token.
func marginOf(token syntax.Token) int {
	before := token.File.Text[:token.Start]
	line := before[strings.LastIndexAny(before, "\r\n")+1:]
	return len(line) - len(strings.TrimLeft(line, " "))
}

const elementAssignment = "to change an element, write xs.at(i) put(value)"

func adviseOnIndexing(tokens syntax.Tokens, start, i int) string {
	switch {
	case tokens.Match(i, "[") && i > 0 && endsExpression(tokens[i-1]) && !tokens.Match(start, "var") &&
		!tokens.Match(start, "method") && !tokens.Match(i, "[", "]"):
		return "brackets do not index; write .at(i) in place of [i]"
	case tokens.Match(i-1, "]", "=") && tokens.Match(start, "Id"):
		return elementAssignment
	}
	return ""
}

func adviseOnHabit(tokens syntax.Tokens, start, i int) string {
	switch {
	case tokens.Match(i, "Id") && foreignInfixes[tokens[i].Text] != "":
		return foreignInfixes[tokens[i].Text]
	case tokens.Match(i-2, "Id", "(", "var") && tokens[i-2].Text == "for":
		return foreignInfixes["in"]
	case tokens.Match(i-1, "Id", "Id") && tokens[i-1].Text == "new":
		return "an object is made by requesting its class, with no new"
	case tokens.Match(i-1, "Id", "Id") && tokens[i-1].Text == "not":
		return "negation is written !"
	case tokens.Match(start, "Id", "Id") && i == start+1 && tokens[start].Text == "if":
		return "write if (condition) then { … }"
	case tokens.Match(start, "method") && tokens.Match(i, ":"):
		return "the type of a result follows ->"
	case tokens.Match(i, "Newline", "{"):
		return "a { must be on the line of the word that it follows"
	}
	return ""
}

// followingWords are the words that stand before the block of a control structure.
var followingWords = map[string]string{
	"if": "then", "elseif": "then", "while": "do", "for": "do", "repeat": "times", "match": "case",
}

// blockWords are the later parts of the control structures, each of which takes a block.
var blockWords = []string{"then", "else", "elseif", "do", "times", "case", "catch", "finally"}

// lacksBlock reports whether an index holds a later part of a control structure, and the next token is no argument.
func lacksBlock(tokens syntax.Tokens, i int, next syntax.Token) bool {
	isPart := tokens.Match(i, "Id") && slices.Contains(blockWords, tokens[i].Text) &&
		i > 0 && (closes(tokens[i-1]) || tokens[i-1].Kind == numeral)
	if !isPart || next.Kind == identifier && (next.Text == "true" || next.Text == "false") {
		return false
	}
	return !slices.ContainsFunc(strings.Fields(argumentStarts), func(start string) bool {
		return syntax.Tokens{next}.Match(0, start)
	})
}

// CaseForm is the advice for a case or a catch that is not one block with one parameter.
const CaseForm = "the block of a case or a catch starts with a pattern and →, as in { 0 → … } or { x: Number → … }"

func adviseOnBraces(tokens syntax.Tokens, _, i int) string {
	isCase := func(i int) bool {
		return tokens.Match(i, "Id") && (tokens[i].Text == "case" || tokens[i].Text == "catch")
	}
	switch open := unclosedBefore(tokens, i); {
	case isCase(i-2) && !opens(tokens[i-1]), tokens.Match(i-1, ")") && isCase(unclosedBefore(tokens, i-1)-1):
		return CaseForm
	case tokens.Match(open, "{") && isCase(open-1) && i <= open+2 && i < len(tokens) &&
		tokens[i].Position().Line == tokens[open].Position().Line:
		return CaseForm
	case i < len(tokens) && tokens[i].Text != "if" && lacksBlock(tokens, i-1, tokens[i]):
		return fmt.Sprintf("a { is missing after '%s', since its argument is a block", tokens[i-1].Text)
	case i == len(tokens) && open >= 0:
		return fmt.Sprintf("the %s of line %d is never closed", tokens[open].Text, tokens[open].Position().Line)
	case i < len(tokens) && closes(tokens[i]) && open < 0:
		return "it closes nothing"
	case tokens.Match(i-1, ")", "{"), tokens.Match(i-1, "}", "{"):
		if word := unclosedBefore(tokens, i-1) - 1; word >= 0 && followingWords[tokens[word].Text] != "" {
			control := tokens[word].Text
			return fmt.Sprintf("%s needs the word %s before this block", control, followingWords[control])
		}
	}
	return ""
}

// unclosedBefore finds the innermost bracket that is open at an index, or -1.
func unclosedBefore(tokens syntax.Tokens, i int) int {
	for depth := 0; i > 0; {
		switch i--; {
		case closes(tokens[i]), tokens[i].Text == "}":
			depth++
		case opens(tokens[i]) && depth == 0:
			return i
		case opens(tokens[i]):
			depth--
		}
	}
	return -1
}

// beforeNames are the terminals that a name must follow.
var beforeNames = []string{"var", "def", "method", "class", "trait", "as", "."}

func adviseOnDeclaration(tokens syntax.Tokens, start, i int) string {
	switch {
	case tokens.Match(start, "var", "Id") && tokens.Match(i, "="):
		return "a variable is given its value with :="
	case tokens.Match(start, "def", "Id") && tokens.Match(i, ":="):
		return "a constant is given its value with =; declare it with var if it is to change"
	case tokens.Match(i-2, "def", "Id", "("):
		return "a method is declared with the word method"
	case tokens.Match(i-2, "class", "Id", "."):
		return "the name of a class has no dots; declare the class inside an object instead"
	case meantAsInterface(tokens, i), tokens.Match(i, "type", "{"), tokens.Match(i-1, ":", "{"):
		return "a type that lists methods is written interface { … }"
	case tokens.Match(i-1, "import", "Id"), tokens.Match(i-2, "import", "String"):
		return `an import is written import "module" as name`
	case i < len(tokens) && tokens[i].Kind == syntax.Keyword && tokens.OneOf(i-1, beforeNames...):
		return tokens[i].Text + " is a reserved word, so it cannot be a name"
	case (tokens.Match(start, "method") || tokens.Match(start, "class")) && tokens.Match(i-1, "Id", "Id"):
		return "parameters stand in parentheses, with commas between them, each as name or name: Type"
	case tokens.Match(start, "Id", "Id") && i == start+1:
		return adviseOnFirstWord(tokens[start].Text)
	}
	return ""
}

// meantAsInterface reports whether the token at an index is the brace of a type literal as 2017 wrote it.
func meantAsInterface(tokens syntax.Tokens, i int) bool {
	return tokens.Match(i-1, "type", "{") ||
		tokens.Match(i-1, "=", "{") && tokens.Match(statementStart(tokens, i), "type")
}

func adviseOnFirstWord(word string) string {
	if instead, found := foreignWords[word]; found {
		return fmt.Sprintf("Grace has %s in place of %s", instead, word)
	}
	suggestion := source.DidYouMean(word, slices.Values(keywords))
	if suggestion != "" && len(word) > 2 && word != "print" {
		return word + " is not a keyword" + suggestion
	}
	return ""
}

func adviseOnPunctuation(tokens syntax.Tokens, start, i int) string {
	isOperator := func(i int, texts ...string) bool {
		return tokens.Match(i, "Operator") && slices.Contains(texts, tokens[i].Text)
	}
	switch {
	case tokens.Match(i-1, "(", ")"):
		return "a method without parameters is declared and requested without parentheses"
	case tokens.Match(i, "="):
		return "assignment is written := and comparison =="
	case tokens.Match(i, ":="):
		return "an assignment is a statement of its own, not an expression; comparison is written =="
	case tokens.Match(i-1, "StringHead", "StringTail"), tokens.Match(i-1, "StringHead", "StringMiddle"):
		return `write \{ for a brace that starts no expression`
	case isOperator(start, "/*", "#"):
		return "a comment starts with // and runs to the end of its line"
	case i == start+2 && tokens.Match(start, "Id") && isOperator(i-1, "++", "--"):
		return fmt.Sprintf("to count, write %[1]s := %[1]s %[2]c 1", tokens[start].Text, tokens[i-1].Text[0])
	case tokens.Match(i-1, ".", "Numeral"), tokens.Match(i, ".", "Numeral"):
		return "a numeral needs a digit before its decimal point"
	case tokens.Match(i-1, "Newline", "."), tokens.Match(i-1, "Operator", "Newline"), tokens.Match(i-1, ",", "Newline"),
		tokens.Match(i-1, "=", "Newline"), tokens.Match(i-1, ":=", "Newline"):
		return "to continue a statement on another line, indent that line"
	}
	return ""
}

func adviseOnRequest(tokens syntax.Tokens, _, i int) string {
	switch {
	case i > 0 && i < len(tokens) && tokens[i-1].Kind != newline && !opens(tokens[i-1]) && !closes(tokens[i]) &&
		tokens[i].Position().Line > tokens[i-1].Position().Line:
		return "this line is read as part of the statement before it"
	case tokens.Match(i-1, "Id", "Id") && (tokens[i-1].Text == "else" && tokens[i].Text == "if"):
		return "write elseif { … } then { … }, as one word with its condition in braces"
	case tokens.Match(i-1, "Id", "Id"):
		return fmt.Sprintf("an argument that is not a literal or a block needs parentheses, as in %s(%s)",
			tokens[i-1].Text, tokens[i].Text)
	}
	return ""
}
