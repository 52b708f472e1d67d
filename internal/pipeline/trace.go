package pipeline

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/spec/derivation"
	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// Trace writes the derivation that some work makes. The options say how to show it; the job adds what it knows.
func (j *Job) Trace(w io.Writer, options derivation.Options, work func() error) error {
	options.Language, options.Edition = j.Language.Name, j.Edition
	options.Title = strings.Join(syntax.Map(j.Files, func(f *source.File) string { return f.Name }), ", ")
	options.Tokens = j.colourableTokens
	full := fmt.Errorf("the derivation reached the memory limit of %s (--max-memory)", source.Bytes(j.Limits.Memory))
	options.Memory, options.Overflow = j.Limits.Memory, func() { j.stop(full) }

	writer, err := derivation.NewWriter(cancellingWriter{w, j.stop}, options)
	if err != nil {
		return err
	}
	if options.Stage == spec.Typing {
		j.TypeObserver = writer
	} else {
		j.Observer, j.wholeValues = writer.Observer, options.All
	}
	err = work()
	j.LiftBudget()
	return cmp.Or(writer.Close(), err)
}

func (j *Job) colourableTokens(file *source.File) []derivation.Token {
	return syntax.Map(j.Tokens(file), func(t syntax.Token) derivation.Token {
		return derivation.Token{Span: t.Span, Keyword: t.Kind == syntax.Keyword}
	})
}

// A cancellingWriter ends a run when no one is reading its trace any more.
type cancellingWriter struct {
	io.Writer
	cancel context.CancelCauseFunc
}

func (w cancellingWriter) Write(p []byte) (int, error) {
	n, err := w.Writer.Write(p)
	if err != nil {
		w.cancel(nil)
	}
	return n, err
}
