package syntax

import (
	"fmt"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

const (
	// maxProbeLength is the longest run of tokens that is parsed again to learn what was expected.
	maxProbeLength = 1500
	// maxAlternatives is the longest list of expected tokens that still helps.
	maxAlternatives = 6
)

// reword describes the failure of a parse at a token. The boundaries are those that the parse passed.
func (g *Grammar[Start]) reword(file *source.File, tokens Tokens, stop int, passed []Boundary) source.Diagnostic {
	if len(tokens) == 0 {
		return source.Errorf(source.SyntaxError, source.Span{File: file}, "the file is empty: it holds no program text")
	}
	if stop < len(tokens) && tokens[stop].Kind == Invalid {
		stray := tokens[stop]
		return source.Errorf(source.SyntaxError, stray, "%s%s", stray.Value, adviceOf(g.AdviseOnStray, tokens, stop))
	}
	at, found := g.describe(tokens, stop)
	expected := g.expected(tokens, stop, passed)
	message := "did not expect " + found
	if words := g.summarise(expected); 0 < len(words) && len(words) <= maxAlternatives {
		message = fmt.Sprintf("expected %s, but found %s", source.List(words, "or"), found)
	}
	advice, missing := g.advice(tokens, stop, expected), source.Span{}
	if advice == "" && slices.Contains(expected, g.Terminator) && startsLine(tokens, stop) {
		missing = tokens[stop-1].Span
		missing.Start = missing.End
		advice = fmt.Sprintf("; a '%s' is missing at the end of line %d", g.Terminator, missing.Position().Line)
	}
	diagnostic := source.Errorf(source.SyntaxError, at, "%s%s", message, advice)
	diagnostic.Missing = missing
	return diagnostic
}

// startsLine reports whether a token is on a later line than the token before it.
func startsLine(tokens Tokens, i int) bool {
	return 0 < i && i < len(tokens) && tokens[i].File.LineOf(tokens[i].Start) > tokens[i].File.LineOf(tokens[i-1].End)
}

func adviceOf(advise func(Tokens, int) string, tokens Tokens, i int) string {
	if advise == nil || advise(tokens, i) == "" {
		return ""
	}
	return "; " + advise(tokens, i)
}

func (g *Grammar[Start]) advice(tokens Tokens, stop int, expected []string) string {
	if advice := adviceOf(g.Advise, tokens, stop); advice != "" || stop == len(tokens) {
		return advice
	}
	keywords := slices.DeleteFunc(slices.Clone(expected), func(terminal string) bool {
		_, isClass := g.classOf(terminal)
		return isClass || !IsLetter(rune(terminal[0]))
	})
	return source.DidYouMean(tokens[stop].Text, slices.Values(keywords))
}

// describe returns the place of a token and the words for it.
func (g *Grammar[Start]) describe(tokens Tokens, i int) (source.Span, string) {
	if i == len(tokens) {
		end := tokens[i-1].Span
		end.Start = end.End
		return end, "the end of the file"
	}
	if text := strings.TrimSpace(tokens[i].Source()); text != "" {
		return tokens[i].Span, "'" + source.Abbreviate(text, 30) + "'"
	}
	return tokens[i].Span, g.wordsFor(tokens[i].terminal())
}

// expected finds the terminals that could stand at stop by trying each of them there.
// That is exact, whereas participle's own message knows only the last alternative that it tried.
func (g *Grammar[Start]) expected(tokens Tokens, stop int, passed []Boundary) []string {
	for _, from := range slices.Backward(passed) {
		if stop-from.Index > maxProbeLength {
			break
		}
		if parse, reached := g.run(tokens, from, stop, nil); parse == nil && reached < stop {
			continue
		}
		return slices.DeleteFunc(g.terminals(), func(terminal string) bool {
			tokens[min(stop, len(tokens)-1)].Poll()
			parse, reached := g.run(tokens, from, stop, []string{terminal})
			return parse == nil && reached <= stop
		})
	}
	return nil
}

// terminals lists the grammar's literals and classes.
func (g *Grammar[Start]) terminals() []string {
	return slices.Concat(g.Literals, Map(g.Classes, func(class Class) string { return string(class.Kind) }))
}

// summarise puts terminals into words, with a phrase in place of all that can start it.
func (g *Grammar[Start]) summarise(terminals []string) []string {
	var phrases []string
	rest := slices.Clone(terminals)
	for _, phrase := range g.Phrases {
		others := slices.DeleteFunc(slices.Clone(rest), phrase.has)
		switch {
		case phrase.Description == "" && len(others)+len(phrases) > 0:
			rest = others
		case phrase.Description != "" && len(rest)-len(others) == len(phrase.Terminals):
			rest, phrases = others, append(phrases, phrase.Description)
		}
	}
	for i, terminal := range rest {
		rest[i] = g.wordsFor(terminal)
	}
	return append(rest, phrases...)
}

func (g *Grammar[Start]) classOf(terminal string) (Class, bool) {
	for _, class := range g.Classes {
		if string(class.Kind) == terminal {
			return class, true
		}
	}
	return Class{}, false
}

func (g *Grammar[Start]) wordsFor(terminal string) string {
	if class, isClass := g.classOf(terminal); isClass {
		return class.Description
	}
	return "'" + terminal + "'"
}
