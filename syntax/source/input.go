package source

import (
	"context"
	"io"
)

// PatientReader returns a reader that waits for a program's input only until ctx is done.
func PatientReader(ctx context.Context, input io.Reader) io.Reader { return patientReader{ctx, input} }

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
