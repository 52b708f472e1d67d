package main

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/participle/v2/ebnf"

	"github.com/sem-lang/sem"
)

const grammarWidth = 100

func grammarListing(name string) (string, error) {
	language, err := sem.LanguageNamed(name)
	if err != nil {
		return "", err
	}
	text, err := layOutGrammar(language.EBNF())
	return codeBlock("ebnf", text), err
}

// layOutGrammar aligns the productions, drops needless brackets, and gives each alternative of a long
// production a line.
func layOutGrammar(text string) (string, error) {
	grammar, err := ebnf.ParseString(text)
	if err != nil {
		return "", fmt.Errorf("cannot read the grammar: %w", err)
	}
	margin := 0
	for _, p := range grammar.Productions {
		margin = max(margin, len(p.Production))
	}
	var out strings.Builder
	for _, p := range grammar.Productions {
		fmt.Fprintf(&out, "%-*s = %s\n", margin, p.Production, layOutChoice(alternatives(p.Expression), margin+1))
	}
	return out.String(), nil
}

// layOutChoice puts any bars that start lines in the given column.
func layOutChoice(choice [][]string, column int) string {
	const shortChoice = 60
	if line := oneLine(choice); utf8.RuneCountInString(line) <= min(shortChoice, grammarWidth-column) {
		return line
	}
	indentation := "\n" + strings.Repeat(" ", column)
	var lines []string
	for _, sequence := range choice {
		lines = append(lines, fill(sequence, grammarWidth-column-2, indentation+"    "))
	}
	return strings.Join(lines, indentation+"| ")
}

func fill(terms []string, width int, lineBreak string) string {
	text, used := terms[0], len(terms[0])
	for _, term := range terms[1:] {
		gap := " "
		if used += 1 + len(term); used > width {
			gap, used = lineBreak, 2+len(term)
		}
		text += gap + term
	}
	return text
}

func oneLine(choice [][]string) string {
	var sequences []string
	for _, sequence := range choice {
		sequences = append(sequences, strings.Join(sequence, " "))
	}
	return strings.Join(sequences, " | ")
}

// alternatives returns the text of each term of each alternative.
func alternatives(e *ebnf.Expression) (choice [][]string) {
	for _, sequence := range e.Alternatives {
		if len(sequence.Terms) == 1 && isPlainGroup(sequence.Terms[0]) {
			choice = append(choice, alternatives(sequence.Terms[0].Group.Expr)...)
		} else {
			choice = append(choice, terms(sequence))
		}
	}
	return choice
}

func terms(sequence *ebnf.Sequence) (texts []string) {
	for _, t := range sequence.Terms {
		if isPlainGroup(t) && len(t.Group.Expr.Alternatives) == 1 {
			texts = append(texts, terms(t.Group.Expr.Alternatives[0])...)
		} else {
			texts = append(texts, term(t))
		}
	}
	return texts
}

func isPlainGroup(t *ebnf.Term) bool {
	return t.Group != nil && t.Group.Lookahead == ebnf.LookaheadAssertionNone && !t.Negation && t.Repetition == ""
}

func term(t *ebnf.Term) string {
	text := t.String()
	if t.Group != nil {
		opening := "("
		if t.Group.Lookahead != ebnf.LookaheadAssertionNone {
			opening = "(?" + string(t.Group.Lookahead) + " "
		}
		text = opening + oneLine(alternatives(t.Group.Expr)) + ")" + t.Repetition
	}
	if t.Negation {
		return "~" + text
	}
	return text
}
