package spec

import (
	"bufio"
	"io"
)

// A Renderer writes the derivation that it observes. It must be closed.
type Renderer interface {
	Observer
	// Close finishes the document, and returns the first error in writing it.
	Close() error
}

// NewRenderer returns a renderer for an evaluation, or for a typing derivation.
func NewRenderer(w io.Writer, format Format, typing bool) (Renderer, error) {
	if err := format.OneOf(Text, JSON); err != nil {
		return nil, err
	}
	if format == JSON {
		return &jsonRenderer{out: bufio.NewWriter(w)}, nil
	}
	return &textRenderer{out: bufio.NewWriter(w), typing: typing}, nil
}
