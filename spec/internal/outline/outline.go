// Package outline lays out a tree of captions, as indented text or for Graphviz.
package outline

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/sem-lang/sem/spec/internal/quote"
	"github.com/sem-lang/sem/syntax/source"
)

// maxIndentation keeps the text of a deep tree from growing with the square of its depth.
const maxIndentation = 40

// A Node is one node of a tree.
type Node struct {
	Role         string // what the node is to its parent
	Caption      string
	Line, Column int // 0 if the node has no place in the source
	Children     []*Node
}

// Caption describes a node on one line. Any of the parts may be empty.
func Caption(label, value, ofType string) string {
	isUnclear := func(r rune) bool { return r == ' ' || !unicode.IsPrint(r) }
	if strings.ContainsFunc(value, isUnclear) && !strings.HasPrefix(value, `"`) {
		value = strconv.Quote(value)
	}
	caption := strings.TrimSpace(label + " " + value)
	if ofType != "" {
		caption += " : " + ofType
	}
	return source.Visible(caption)
}

// WriteText writes a line for each node, with its children indented below it.
func (n *Node) WriteText(out *bufio.Writer) { n.writeLines(out, 0) }

func (n *Node) writeLines(out *bufio.Writer, depth int) {
	out.WriteString(strings.Repeat("  ", min(depth, maxIndentation)))
	if n.Role != "" {
		out.WriteString(n.Role + ": ")
	}
	out.WriteString(n.Caption)
	if n.Line > 0 {
		fmt.Fprintf(out, "  @%d:%d", n.Line, n.Column)
	}
	out.WriteByte('\n')
	for _, child := range n.Children {
		child.writeLines(out, depth+1)
	}
}

const dotHeading = `digraph program {
  ordering=out
  node [shape=box, style=rounded, fontname="monospace"]
  edge [fontname="sans-serif", fontsize=10]
`

// WriteDOT writes the tree as a graph.
func (n *Node) WriteDOT(out *bufio.Writer) {
	out.WriteString(dotHeading)
	n.writeVertices(out, new(int))
	out.WriteString("}\n")
}

// writeVertices numbers the nodes from *count on, and returns this one's number.
func (n *Node) writeVertices(out *bufio.Writer, count *int) int {
	id := *count
	*count++
	fmt.Fprintf(out, "  n%d [label=\"%s\"]\n", id, quote.DOT(source.Abbreviate(n.Caption, source.PhraseWidth)))
	for _, child := range n.Children {
		childID := child.writeVertices(out, count)
		fmt.Fprintf(out, "  n%d -> n%d [label=\"%s\"]\n", id, childID, quote.DOT(child.Role))
	}
	return id
}
