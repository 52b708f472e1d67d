package term

import (
	"slices"

	"github.com/sem-lang/sem/syntax/source"
)

// An Index finds the phrases that stand at a place in the source.
type Index struct {
	// Phrases returns the phrases of a file. It is called when the file is first asked about.
	Phrases func(*source.File) List

	files map[*source.File]map[source.Span][]*Node
}

// A Placed phrase is one whose steps a trace puts at another place than its own. It may be among a file's phrases.
type Placed struct {
	*Node
	At source.Span
}

// At returns the phrases, and the parts of phrases, whose origin is exactly a span.
func (x *Index) At(span source.Span) []*Node {
	if x.files == nil {
		x.files = map[*source.File]map[source.Span][]*Node{}
	}
	if span.File != nil && x.files[span.File] == nil {
		x.files[span.File] = map[source.Span][]*Node{}
		addPhrases(x.files[span.File], x.Phrases(span.File))
	}
	return x.files[span.File][span]
}

func addPhrases(found map[source.Span][]*Node, t Term) {
	switch t := t.(type) {
	case List:
		for _, item := range t {
			addPhrases(found, item)
		}
	case Placed:
		found[t.At] = append(found[t.At], t.Node)
	case *Node:
		if t.Origin != nil {
			at := t.Origin.Phrase.Where()
			if slices.Contains(found[at], t) {
				return
			}
			found[at] = append(found[at], t)
		}
		addPhrases(found, List(t.Parts))
	}
}
