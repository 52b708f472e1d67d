package service

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/syntax"
)

// A Stretch is some text of one colour. Its ends count UTF-16 code units, as the editor does.
type Stretch struct {
	From  int    `json:"from"`
	To    int    `json:"to"`
	Class string `json:"class"`
}

// classes gives the class of the style sheet for each kind of token that is not plain.
var classes = map[syntax.Kind]string{
	syntax.Keyword: "keyword",
	"Type":         "type",
	"ClassName":    "type",
	"Integer":      "number",
	"Real":         "number",
	"Numeral":      "number",
	"Character":    "literal",
	"String":       "literal",
	"StringHead":   "literal",
	"StringMiddle": "literal",
	"StringTail":   "literal",
}

// colour runs the language's own lexer. A text that passes a limit gets no colours.
func colour(ctx context.Context, file sem.Source, edition string, limits sem.Limits) ([]Stretch, error) {
	if holdsRules(file) {
		return colourMatches(rulesPattern, string(file.Text)), nil
	}
	language, err := sem.LanguageOf(file.Name)
	if err != nil {
		return nil, err
	}
	row := slices.IndexFunc(pipeline.Languages, func(l *pipeline.Language) bool { return l.Name == language.Name })
	request := pipeline.Request{
		Sources: []pipeline.Source{pipeline.Source(file)}, Language: pipeline.Languages[row],
		Edition: edition, Limits: limits,
	}
	var stretches []Stretch
	_, err = pipeline.CarryOut(ctx, request, func(j *pipeline.Job) error {
		stretches = colourTokens(j.Tokens(j.Files[0]), j.Files[0].Text)
		return nil
	})
	return stretches, err
}

// Files of rules and core terms have no lexer to ask. In these patterns for them, each group is named for its class.
var (
	rulesPattern = regexp.MustCompile(`(?m)(?P<comment>^[ \t]*#.*)|(?P<keyword>^(?:(?:new )?\w+/\S+|-{3,})[ \t]*$)`)
	corePattern  = regexp.MustCompile(`(?P<literal>"(?:[^"\\\n]|\\.)*")|(?P<mark>\[[A-Z][\w-]*(?: or [A-Z][\w-]*)*\] )`)
)

func colourMatches(pattern *regexp.Regexp, text string) []Stretch {
	p := painter{text: text}
	for _, match := range pattern.FindAllStringSubmatchIndex(text, -1) {
		for group, class := range pattern.SubexpNames() {
			if class != "" && match[2*group] >= 0 {
				p.paintTo(match[2*group], "")
				p.paintTo(match[2*group+1], class)
			}
		}
	}
	return p.stretches
}

// colourTokens takes whatever lies between two tokens, and is not blank, for a comment.
func colourTokens(tokens syntax.Tokens, text string) []Stretch {
	p := painter{text: text}
	for _, token := range tokens {
		if token.Start >= p.bytes && token.End > token.Start {
			p.paintTo(token.Start, "comment")
			p.paintTo(token.End, classes[token.Kind])
		}
	}
	p.paintTo(len(text), "comment")
	return p.stretches
}

// A painter colours a text from its start.
type painter struct {
	text         string
	bytes, units int // how much of the text is done
	stretches    []Stretch
}

func (p *painter) paintTo(end int, class string) {
	piece, from := p.text[p.bytes:end], p.units
	for _, character := range piece {
		p.units += utf16.RuneLen(character)
	}
	p.bytes = end
	if class != "" && strings.TrimSpace(piece) != "" {
		p.stretches = append(p.stretches, Stretch{from, p.units, class})
	}
}
