package spec

import (
	"bufio"
	"fmt"
	"io"
	"slices"

	"github.com/sem-lang/sem/spec/internal/outline"
	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/syntax/source"
)

// A Format is a way of writing a derivation, a rule or a tree. The empty Format is Text.
type Format string

// The formats.
const (
	Text  Format = "text"
	JSON  Format = "json"
	DOT   Format = "dot"
	LaTeX Format = "latex"
	HTML  Format = "html"
	// Source is a rule as it is declared.
	Source Format = "source"
)

// IsText reports whether the format is plain text.
func (f Format) IsText() bool { return f == Text || f == "" }

// OneOf returns an error, which lists the choices, unless the format is one of them.
func (f Format) OneOf(choices ...Format) error {
	if f == "" || slices.Contains(choices, f) {
		return nil
	}
	var names []string
	for _, choice := range choices {
		names = append(names, string(choice))
	}
	return fmt.Errorf("the format %q does not apply here; choose %s", f, source.List(names, "or"))
}

// A Range is a span as JSON gives it. Its end is the position just after its last character.
type Range struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
}

// RangeOf returns the range of a span, or nil if it is nowhere.
func RangeOf(s source.Span) *Range {
	if s.File == nil {
		return nil
	}
	start, end := s.File.Position(s.Start), s.File.Position(s.End)
	return &Range{s.File.Name, start.Line, start.Column, end.Line, end.Column}
}

// A Tree is the outline of a program at some stage.
type Tree struct {
	Role     string  `json:"role,omitempty"` // what the node is to its parent
	Label    string  `json:"node,omitempty"`
	Value    string  `json:"value,omitempty"`
	Type     string  `json:"type,omitempty"`
	Span     *Range  `json:"span,omitempty"`
	Children []*Tree `json:"children,omitempty"`
}

// Write writes the tree as Text, JSON or DOT.
func (t *Tree) Write(w io.Writer, format Format) error {
	out := bufio.NewWriter(w)
	switch format {
	case JSON:
		out.Write(append(quote.JSON(t), '\n'))
	case DOT:
		t.outline().WriteDOT(out)
	default:
		t.outline().WriteText(out)
	}
	return out.Flush()
}

func (t *Tree) outline() *outline.Node {
	node := &outline.Node{Role: t.Role, Caption: outline.Caption(t.Label, t.Value, t.Type)}
	if t.Span != nil {
		node.Line, node.Column = t.Span.Line, t.Span.Column
	}
	for _, child := range t.Children {
		node.Children = append(node.Children, child.outline())
	}
	return node
}
