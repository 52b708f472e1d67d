package cool

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax"
)

// advise explains the habits that people bring from other languages.
func advise(tokens syntax.Tokens, i int) string {
	advisers := []func(syntax.Tokens, int) string{
		adviseOnOperators, adviseOnObjects, adviseOnWords, adviseOnOmissions, adviseOnBlocks,
	}
	for _, adviser := range advisers {
		if advice := adviser(tokens, i); advice != "" {
			return advice
		}
	}
	return ""
}

// How Cool says what other languages have operators for.
const (
	sayGreater   = "Cool has no >, so write a > b as b < a"
	sayAtLeast   = "Cool has no >=, so write a >= b as b <= a"
	sayUnequal   = "write inequality as not (a = b)"
	sayNot       = "negation of a Bool is written not"
	sayAnd       = "Cool has no operator for and, so write if a then b else false fi"
	sayOr        = "Cool has no operator for or, so write if a then true else b fi"
	sayRemainder = "Cool has no operator for a remainder, so write a - a / b * b"
)

// adviseOnStray explains a character that is no token of Cool.
func adviseOnStray(tokens syntax.Tokens, i int) string {
	before, after := tokens[i].File.Text[:tokens[i].Start], tokens[i].File.Text[tokens[i].End:]
	switch character := tokens[i].Source(); {
	case character == ">" && strings.HasSuffix(before, "<"), character == "!" && strings.HasPrefix(after, "="):
		return sayUnequal
	case character == ">" && strings.HasSuffix(before, "-"):
		return "assignment is written <-, and a dispatch with a dot"
	case character == ">" && strings.HasPrefix(after, "="):
		return sayAtLeast
	default:
		return map[string]string{
			">": sayGreater, "!": sayNot, "&": sayAnd, "|": sayOr, "%": sayRemainder,
			"'": "a string stands between double quotes", "[": "Cool has no arrays",
			"#": "a comment starts with -- or (*",
		}[character]
	}
}

func adviseOnOperators(tokens syntax.Tokens, i int) string {
	isUpdate := tokens.Match(i-2, "Id") && tokens.OneOf(i-1, "+", "-", "*") && tokens.Match(i, "=")
	switch {
	case tokens.Match(i-1, "=", "="):
		return "equality is written ="
	case tokens.Match(i-1, "/", "="):
		return sayUnequal
	case tokens.Match(i-1, "=", "<"):
		return "at most is written <="
	case tokens.Match(i-2, ":", "Type", "="), tokens.Match(i, ":", "="):
		return "assignment is written <-"
	case isUpdate, tokens.Match(i-2, "Id", "+", "+"):
		return "an assignment is written in full, as in x <- x + 1"
	case tokens.InSlashComment(i):
		return "a comment starts with -- or (*"
	case tokens.Match(i, "-"):
		return "negation is written ~"
	case tokens.OneOf(i, "<", "<=", "="):
		return "a comparison takes exactly two operands, so use parentheses to chain them"
	case tokens.Match(i, "Id"):
		return map[string]string{"and": sayAnd, "or": sayOr, "mod": sayRemainder}[tokens[i].Text]
	}
	return ""
}

func adviseOnObjects(tokens syntax.Tokens, i int) string {
	switch {
	case tokens.Match(i-2, "new", "Type", "("):
		return "new takes no arguments and no parentheses; set the object up with a method, as in (new " +
			tokens[i-1].Text + ").init(…)"
	case tokens.Match(i-2, "Integer", ".", "Integer"):
		return "Cool has only whole numbers"
	case tokens.Match(i-2, ".", "Id") && !tokens.Match(i, "("):
		return "only a method can follow a dot, and it needs its parentheses; " +
			"an attribute is visible only inside its class, by its bare name"
	}
	return ""
}

func adviseOnWords(tokens syntax.Tokens, i int) string {
	isWord := func(i int, words ...string) bool {
		return tokens.OneOf(i, "Id", "Type") && slices.Contains(words, tokens[i].Text)
	}
	switch {
	case isWord(i-1, "return"), isWord(i, "return"):
		return NoReturn
	case isWord(i, "NULL", "Null", "None", "Void", "Nil") && !tokens.Match(i+1, ":"):
		return NoNameForVoid
	case tokens.OneOf(i-1, "class", "inherits", ":", "new") && tokens.Match(i, "Id"):
		return "a type name starts with a capital letter"
	case tokens.Match(i, "Type") && tokens.OneOf(i+1, ":", "(", "<-"):
		return "the name of a variable or method starts with a small letter"
	case isWord(i, "True", "False"):
		return "true and false start with a small letter"
	}
	return ""
}

// adviseOnOmissions explains the parts that other languages let one leave out.
func adviseOnOmissions(tokens syntax.Tokens, i int) string {
	opener := enclosing(tokens, i, -1)
	switch {
	case tokens.Match(i-2, "let", "Id") && tokens.OneOf(i, "<-", "=", "in"):
		return "every variable is declared with its type, as in let " + tokens[i-1].Text + " : Int"
	case tokens.Match(i-1, ")", "{") && opensClass(tokens, opener):
		return "every method is declared with its result's type, as in f() : Object { … }"
	case tokens.Match(opener, "while") && tokens.Match(i, "Id") && tokens[i].Text == "do":
		return "a loop is written while … loop … pool"
	}
	return ""
}

func opensClass(tokens syntax.Tokens, i int) bool {
	return tokens.Match(i-2, "class", "Type", "{") || tokens.Match(i-2, "inherits", "Type", "{")
}

// Advice that the checker gives too, since the same habit sometimes parses.
const (
	NoReturn      = "there is no return: a method has the value of its body, and a block that of its last expression"
	NoNameForVoid = "void has no name: a variable with no initialiser holds it, and isvoid tests for it"
)

// adviseOnBlocks notices a second expression where the grammar takes one.
func adviseOnBlocks(tokens syntax.Tokens, i int) string {
	next := i
	followsExpression := tokens.OneOf(i-1, "Id", ")", "Integer", "String", "fi", "pool", "esac")
	if tokens.Match(i, ";") {
		next++
	} else if !followsExpression || !tokens.Match(i, "Id") {
		return ""
	}
	opener, closer := enclosing(tokens, i, -1), enclosing(tokens, i, +1)
	isBody := tokens.Match(opener-2, ":", "Type", "{") && tokens.Match(closer, "}")
	isBranch := tokens.Match(opener, "if") && tokens.Match(closer, "fi")
	isLoop := tokens.Match(opener, "while") && tokens.Match(closer, "pool")
	switch {
	case !isBody && !isBranch && !isLoop || startsFeature(tokens, next):
		return ""
	case next == closer || tokens.OneOf(next, "else", "then", "loop"):
		return "only the expressions of a block end in ';'"
	}
	return "several expressions need a block, in braces of their own: { e1; e2; }"
}

// enclosing returns the index of the nearest bracket before or after a token that is not closed or opened in between.
func enclosing(tokens syntax.Tokens, i, direction int) int {
	if direction < 0 {
		i--
	}
	for depth := 0; 0 <= i && i < len(tokens); i += direction {
		switch roles.Of(tokens, i) {
		case syntax.Opens:
			depth += direction
		case syntax.Closes:
			depth -= direction
		default:
		}
		if depth < 0 {
			break
		}
	}
	return i
}

func startsFeature(tokens syntax.Tokens, i int) bool {
	return tokens.Match(i, "Id", ":") || tokens.Match(i, "Id", "(", ")", ":") || tokens.Match(i, "Id", "(", "Id", ":")
}
