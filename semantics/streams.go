package semantics

import (
	"bufio"
	"context"
	"io"
	"strings"
	"time"
)

// flushInterval is how long output may wait while the program computes.
const flushInterval = 20 * time.Millisecond

// streams are a run's input and output.
type streams struct {
	input   *bufio.Reader
	output  *bufio.Writer
	flushed time.Time
}

func newStreams(ctx context.Context, input io.Reader, output io.Writer) streams {
	if input == nil {
		input = strings.NewReader("")
	}
	if output == nil {
		output = io.Discard
	}
	return streams{input: bufio.NewReader(patientReader{ctx, input}), output: bufio.NewWriter(output)}
}

func (m *machine) flush() {
	m.result.OutputError, m.flushed = m.output.Flush(), time.Now()
}

func (m *machine) flushIfStale() {
	if m.output.Buffered() > 0 && time.Since(m.flushed) > flushInterval {
		m.flush()
	}
}

// A patientReader waits for input only as long as the run may last.
type patientReader struct {
	ctx    context.Context
	source io.Reader
}

func (r patientReader) Read(p []byte) (int, error) {
	var (
		buffer = make([]byte, len(p)) // An abandoned read must not write to p later.
		count  int
		err    error
		done   = make(chan struct{})
	)
	go func() {
		count, err = r.source.Read(buffer)
		close(done)
	}()
	select {
	case <-done:
		return copy(p, buffer[:count]), err
	case <-r.ctx.Done():
		return 0, r.ctx.Err()
	}
}
