package language

import (
	"errors"
	"slices"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	"github.com/sem-lang/sem/conformance/machine/host"
	"github.com/sem-lang/sem/spec"
	"github.com/sem-lang/sem/syntax/source"
)

// A World joins a run's stores to its real input and output.
//
// A store holds the input that is left and the output so far, so a rule that drops a store drops what was written.
// The declared rules never do that, and their output is passed on as it is written. With other rules it is held back
// until the last store is known.
type World struct {
	*host.Host
	// Stream is told what the program writes and reads.
	Stream func(kind spec.NoteKind, text string)

	holdsBack bool
	latest    *output
	forked    bool // a store other than the latest has been written to
}

// NewWorld returns the world of one run.
func NewWorld(h *host.Host, holdsBack bool) *World {
	return &World{Host: h, Stream: func(spec.NoteKind, string) {}, holdsBack: holdsBack, latest: &output{}}
}

// A Stream is the key under which a store has its input or its output.
type Stream string

// The streams.
const (
	Input  Stream = "input"
	Output Stream = "output"
)

// An input is the rest of the input. Its first line is read when a rule asks for it.
type input struct {
	line    string
	rest    *input // nil until then
	isEnded bool
}

// An output is the text of one write, after those before it. They are kept only while they are held back.
type output struct {
	text    string
	earlier *output
}

// Store returns a store of the given sort that has all the input, no output and no locations.
func (w *World) Store(sort *term.Sort) *term.Map {
	return term.EmptyMap(sort).With(Input, &input{}).With(Output, w.latest)
}

// Write returns the store with some text added to its output.
func (w *World) Write(store *term.Map, text string) *term.Map {
	earlier, _ := store.Get(Output).(*output)
	w.forked = w.forked || earlier != w.latest
	w.latest = &output{text: text}
	w.Stream(spec.Wrote, text)
	if w.holdsBack {
		w.latest.earlier = earlier
		w.Reserve(int64(len(text)))
	} else {
		w.Host.Write(text)
	}
	return store.With(Output, w.latest)
}

// ReadLine returns the first line of a store's input, without its newline, and the store without that line.
// It returns false, and the same store, at the end of the input.
func (w *World) ReadLine(store *term.Map) (string, bool, *term.Map) {
	in, ok := store.Get(Input).(*input)
	if ok && in.rest == nil && !in.isEnded {
		line, found := w.Host.ReadLine()
		in.line, in.rest, in.isEnded = line, &input{}, !found
		w.Reserve(int64(len(line)))
	}
	if !ok || in.isEnded {
		return "", false, store
	}
	w.Stream(spec.Read, in.line+"\n")
	return in.line, true, store.With(Input, in.rest)
}

// Held returns the bytes of output that are being held back.
func (w *World) Held() (bytes int64) {
	const overhead = 32
	for o := w.latest; o != nil; o = o.earlier {
		bytes += overhead + int64(len(o.text))
	}
	return bytes
}

// Close passes on the output of the last store. That is nil if the run did not end, and then the latest write counts.
func (w *World) Close(store *term.Map) error {
	last := w.latest
	if store != nil {
		last, _ = store.Get(Output).(*output)
	}
	if !w.holdsBack {
		if w.forked || last != w.latest {
			return errors.New("a rule dropped a store that held some of the output")
		}
		return nil
	}
	var texts []string
	for o := last; o != nil; o = o.earlier {
		texts = append(texts, o.text)
	}
	w.latest = nil
	for _, text := range slices.Backward(texts) {
		w.Host.Write(text)
	}
	return nil
}

// Sort returns [term.Opaque].
func (Stream) Sort() *term.Sort  { return term.Opaque }
func (*input) Sort() *term.Sort  { return term.Opaque }
func (*output) Sort() *term.Sort { return term.Opaque }

func (s Stream) String() string { return string(s) }
func (*input) String() string   { return "…" }

func (o *output) String() string {
	if o.text == "" {
		return `""`
	}
	return "…" + source.Abbreviate(term.Text(o.text).String(), source.PhraseWidth)
}
