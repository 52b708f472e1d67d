package reduce

import (
	"strings"

	"github.com/sem-lang/sem/conformance/internal/gen"
	"github.com/sem-lang/sem/syntax/source"
)

// lines reads any text as a list of lines.
var lines = gen.Language{Trees: gen.TreesOf(splitLines, joinLines)}

type (
	page struct {
		source.Span
		Lines []*line
	}
	line struct{ source.Span }
)

func splitLines(file *source.File) (*page, source.Diagnostics) {
	p, start := &page{}, 0
	for text := range strings.Lines(file.Text) {
		p.Lines = append(p.Lines, &line{source.Span{File: file, Start: start, End: start + len(text)}})
		start += len(text)
	}
	return p, nil
}

func joinLines(p *page) string {
	var text strings.Builder
	for _, line := range p.Lines {
		text.WriteString(line.Source())
	}
	return text.String()
}
