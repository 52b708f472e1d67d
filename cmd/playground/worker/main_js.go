// Command worker is package service as WebAssembly. It is built only for GOOS=js, by command playground.
//
// web/worker.js starts it. That script defines semHost, with the functions that are called here, and calls the two
// that are handed to semHost.ready.
package main

import (
	"context"
	"encoding/json"
	"io"
	"runtime/debug"
	"syscall/js"

	"github.com/sem-lang/sem/cmd/playground/internal/service"
)

var host = js.Global().Get("semHost")

func main() {
	// WebAssembly never gives memory back, so garbage must not pile up far above what a run may hold.
	debug.SetMemoryLimit(service.Memory * 3 / 2)

	requests, lines := make(chan string, 1), make(chan string, 1)
	host.Call("ready", sender(requests), sender(lines))
	for text := range requests {
		answer := serve(text, &terminal{lines: lines})
		// The text may be a page of many megabytes, which is not worth quoting and unquoting.
		page := answer.Text
		answer.Text = ""
		rest, _ := json.Marshal(answer) // Nothing in an answer can fail to be encoded.
		host.Call("answer", string(rest), page)
	}
}

func serve(text string, t *terminal) service.Answer {
	var request service.Request
	if err := json.Unmarshal([]byte(text), &request); err != nil {
		return service.Refusal(err)
	}
	return service.Serve(context.Background(), request, request.Limits(), t)
}

// sender returns a function by which the script sends a string.
func sender(to chan<- string) js.Func {
	return js.FuncOf(func(_ js.Value, arguments []js.Value) any {
		to <- arguments[0].String()
		return nil
	})
}

// A terminal is the page's output and its prompt.
type terminal struct {
	lines  <-chan string // an empty one is the end of the input
	unread string
}

func (t *terminal) Show(stream service.Stream, text []byte) {
	bytes := js.Global().Get("Uint8Array").New(len(text))
	js.CopyBytesToJS(bytes, text)
	host.Call("show", string(stream), bytes)
}

func (t *terminal) Read(p []byte) (int, error) {
	if t.unread == "" {
		host.Call("prompt")
		t.unread = <-t.lines
	}
	if t.unread == "" {
		return 0, io.EOF
	}
	n := copy(p, t.unread)
	t.unread = t.unread[n:]
	return n, nil
}
