package source

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// An Input is a program's standard input, as every back end reads it.
//
// It is decoded as [Unmarked] decodes a file. Line ends are kept, except that a line typed
// at a terminal ends in LF on every system. It waits only until its context is done.
type Input struct {
	saved io.Reader
	typed bool
	lines *bufio.Reader // nil until the first read, since most programs read nothing
}

// NewInput reads from saved, or from nothing if that is nil.
func NewInput(ctx context.Context, saved io.Reader) *Input {
	if saved == nil {
		return &Input{saved: strings.NewReader("")}
	}
	return &Input{saved: patientReader{ctx, saved}, typed: isTerminal(saved)}
}

func isTerminal(r io.Reader) bool {
	file, isFile := r.(interface{ Stat() (fs.FileInfo, error) })
	if !isFile {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&fs.ModeCharDevice != 0
}

// ReadLine returns the next line with its newline, or "" at the end of the input. It asks
// leave before it keeps each piece of the line, and returns "" if it is refused.
func (in *Input) ReadLine(mayKeep func(bytes int) bool) (string, error) {
	if in.lines == nil {
		in.lines = bufio.NewReader(&unmarkingReader{saved: in.saved})
	}
	var line strings.Builder
	for more := true; more; {
		piece, err := in.lines.ReadSlice('\n')
		more = errors.Is(err, bufio.ErrBufferFull)
		switch {
		case !mayKeep(len(piece)):
			return "", nil
		case err != nil && !more && !errors.Is(err, io.EOF):
			return "", unreadable("the program's input", err)
		}
		line.Write(piece)
	}
	if text, found := strings.CutSuffix(line.String(), "\r\n"); found && in.typed {
		return text + "\n", nil
	}
	return line.String(), nil
}

// An unmarkingReader is [Unmarked] for a stream.
type unmarkingReader struct {
	saved   io.Reader
	decoded io.Reader // nil until the encoding is known
}

func (r *unmarkingReader) Read(p []byte) (int, error) {
	if r.decoded == nil {
		head, err := readHead(r.saved)
		start := bytes.NewReader(bytes.TrimPrefix(head, []byte(byteOrderMark)))
		r.decoded = io.MultiReader(start, resumed(r.saved, err))
		if order, ok := utf16Order(head); ok {
			r.decoded = transform.NewReader(r.decoded, unicode.UTF16(order, unicode.UseBOM).NewDecoder())
		}
	}
	return r.decoded.Read(p)
}

// readHead reads enough to tell the encoding by, but never waits for more than a line.
func readHead(r io.Reader) (head []byte, err error) {
	buffer := make([]byte, 4096)
	for len(head) < signatureSize && !slices.Contains(head, '\n') && err == nil {
		var n int
		n, err = r.Read(buffer)
		head = append(head, buffer[:n]...)
	}
	return head, err
}

// resumed is the rest of a stream whose last read gave err.
func resumed(r io.Reader, err error) io.Reader {
	if err != nil {
		return failedReader{err}
	}
	return r
}

type failedReader struct{ err error }

func (r failedReader) Read([]byte) (int, error) { return 0, r.err }

// readSafely turns a reader's panic into an error, since it may be on a goroutine that the host cannot guard.
func readSafely(r io.Reader, p []byte) (read []byte, err error) {
	defer func() {
		if bug := recover(); bug != nil {
			read, err = nil, fmt.Errorf("the reader panicked: %v", bug)
		}
	}()
	const patience = 100 // as bufio has with a reader that gives nothing
	for range patience {
		if n, err := r.Read(p); n != 0 || err != nil {
			return p[:n], err
		}
	}
	return nil, io.ErrNoProgress
}
