package library

import (
	"fmt"
	"iter"
	"strings"
	"sync"

	desugar "github.com/sem-lang/sem/desugar/grace"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	check "github.com/sem-lang/sem/types/grace"
)

// An outline is a file, divided into its methods and types and the rest.
type outline struct {
	declarations []*check.Outline
	rest         func() *ast.Module
}

// A paragraph is a top-level statement, with the comments after it.
type paragraph struct {
	line int // counting from 0
	text string
}

// A pending declaration is parsed once. Every run makes hundreds, and sync.OnceValue would allocate twice as often.
type pending struct {
	file      string
	paragraph paragraph
	once      sync.Once
	parsed    ast.Statement
}

func (p *pending) statement() ast.Statement {
	p.once.Do(func() { p.parsed = parse(p.file, p.paragraph).Body[0] })
	return p.parsed
}

func outlineText(name, text string) *outline {
	o := &outline{}
	var others []paragraph
	for p := range paragraphs(text) {
		heading, _, _ := strings.Cut(p.text, "\n")
		if d := readHeading(heading); d != nil {
			d.Parse = (&pending{file: name, paragraph: p}).statement
			o.declarations = append(o.declarations, d)
		} else {
			others = append(others, p)
		}
	}
	o.rest = sync.OnceValue(func() *ast.Module { return parse(name, others...) })
	return o
}

// paragraphs splits a text before each line that starts with a letter.
func paragraphs(text string) iter.Seq[paragraph] {
	return func(yield func(paragraph) bool) {
		start, startLine, end, number := 0, 0, 0, 0
		for line := range strings.Lines(text) {
			if 'a' <= line[0] && line[0] <= 'z' {
				if !yield(paragraph{startLine, text[start:end]}) {
					return
				}
				start, startLine = end, number
			}
			end, number = end+len(line), number+1
		}
		yield(paragraph{startLine, text[start:]})
	}
}

// parse reads some paragraphs as a file of their own, in which each keeps its line.
func parse(name string, some ...paragraph) *ast.Module {
	var text strings.Builder
	lines := 0
	for _, p := range some {
		text.WriteString(strings.Repeat("\n", p.line-lines) + p.text)
		lines = p.line + strings.Count(p.text, "\n")
	}
	file := &source.File{Name: "library/" + name, Text: text.String(), Library: true}
	tree, diagnostics := ast.Parse(file, ast.Current)
	if len(diagnostics) > 0 {
		panic(fmt.Sprintf("the library does not parse: %v", diagnostics[0]))
	}
	return desugar.Desugar(tree)
}

// readHeading returns nil unless a line begins a method, a class, a trait or a type.
func readHeading(line string) *check.Outline {
	d := &check.Outline{Kind: check.Method}
	line, d.Once = strings.CutPrefix(line, "once ")
	keyword, line, _ := strings.Cut(line, " ")
	switch keyword {
	case "method":
	case "class", "trait":
		d.Fresh = !d.Once
	case "type":
		d.Kind = check.Type
	default:
		return nil
	}
	for _, end := range []string{" {", " = ", " //"} {
		line, _, _ = strings.Cut(line, end)
	}
	signature, annotations, _ := strings.Cut(strings.TrimSuffix(line, " ="), " is ")
	d.Confidential = strings.Contains(annotations, ast.Confidential)
	if _, quoted, found := strings.Cut(annotations, `primitive "`); found {
		d.Primitive, _, _ = strings.Cut(quoted, `"`)
	}
	d.Name, d.TypeParameters = readSignature(signature)
	return d
}

// readSignature finds a canonical name by keeping the words and counting the commas between brackets.
func readSignature(signature string) (name string, typeParameters int) {
	for _, arrow := range []string{" → ", " -> "} {
		signature, _, _ = strings.Cut(signature, arrow)
	}
	if !strings.ContainsAny(signature, "(⟦ ") {
		return signature, 0
	}
	canonical := make([]byte, 0, 64) // A constant size keeps it off the heap.
	depth, generic := 0, false
	for _, r := range signature {
		switch {
		case r == '(' || r == '⟦':
			if depth++; depth == 1 {
				generic = r == '⟦'
			}
		case r == ')' || r == '⟧':
			depth--
		case depth == 0 && r != ' ':
			canonical = append(canonical, string(r)...)
		}
		switch begins := depth == 1 && (r == '(' || r == '⟦' || r == ','); {
		case begins && generic:
			typeParameters++
		case begins:
			canonical = append(canonical, byte(r), '_')
		case r == ')' && depth == 0:
			canonical = append(canonical, ')')
		}
	}
	return string(canonical), typeParameters
}
