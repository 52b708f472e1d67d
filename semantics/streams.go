package semantics

import (
	"bufio"
	"cmp"
	"context"
	"io"
	"time"

	"github.com/sem-lang/sem/syntax/source"
)

// flushInterval is how long output may wait while the program computes.
const flushInterval = 20 * time.Millisecond

// streams are a run's input and output.
type streams struct {
	input   *source.Input
	output  *bufio.Writer
	errors  io.Writer
	flushed time.Time
}

func newStreams(ctx context.Context, input io.Reader, output, errors io.Writer) streams {
	if output == nil {
		output = io.Discard
	}
	return streams{input: source.NewInput(ctx, input), output: bufio.NewWriter(output), errors: errors}
}

func (m *machine) flush() {
	m.result.StreamError, m.flushed = cmp.Or(m.result.StreamError, m.output.Flush()), time.Now()
}

func (m *machine) flushIfStale() {
	if m.output.Buffered() > 0 && time.Since(m.flushed) > flushInterval {
		m.flush()
	}
}
