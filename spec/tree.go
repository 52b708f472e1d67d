package spec

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/syntax/source"
)

const maxIndentation = 40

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
		out.WriteString("digraph program {\n  ordering=out\n  node [shape=box, style=rounded, fontname=\"monospace\"]\n  edge [fontname=\"sans-serif\", fontsize=10]\n")
		t.writeDOT(out, new(int))
		out.WriteString("}\n")
	default:
		t.writeText(out, 0)
	}
	return out.Flush()
}

func (t *Tree) caption() string {
	value := t.Value
	if strings.ContainsFunc(value, func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }) && !strings.HasPrefix(value, `"`) {
		value = strconv.Quote(value)
	}
	caption := strings.TrimSpace(t.Label + " " + value)
	if t.Type != "" {
		caption += " : " + t.Type
	}
	return source.Visible(caption)
}

func (t *Tree) writeText(out *bufio.Writer, depth int) {
	out.WriteString(strings.Repeat("  ", min(depth, maxIndentation)))
	if t.Role != "" {
		out.WriteString(t.Role + ": ")
	}
	out.WriteString(t.caption())
	if t.Span != nil {
		fmt.Fprintf(out, "  @%d:%d", t.Span.Line, t.Span.Column)
	}
	out.WriteByte('\n')
	for _, child := range t.Children {
		child.writeText(out, depth+1)
	}
}

func (t *Tree) writeDOT(out *bufio.Writer, count *int) (id int) {
	id = *count
	*count++
	fmt.Fprintf(out, "  n%d [label=%s]\n", id, quoteDOT(source.Abbreviate(t.caption(), source.PhraseWidth)))
	for _, child := range t.Children {
		fmt.Fprintf(out, "  n%d -> n%d [label=%s]\n", id, child.writeDOT(out, count), quoteDOT(child.Role))
	}
	return id
}

func quoteDOT(text string) string { return `"` + quote.DOT(text) + `"` }
