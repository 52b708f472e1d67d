package main

import (
	"io"
	"os"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/spec"
)

// A prompter is the output of a traced program whose trace cannot be seen as it is made.
// When the program has to wait for input, the prompter shows what it has written since it last did.
type prompter struct {
	screen io.Writer

	lock   sync.Mutex
	unseen []byte
}

const (
	// promptDelay lets input that is ready, as that from a file is, go by with no prompt.
	promptDelay = 200 * time.Millisecond
	maxPrompt   = 4096
)

// showPrompts gives a run a prompter, unless its trace shows the output on the terminal as it goes.
func showPrompts(cmd *cobra.Command, options *sem.Options, trace sem.TraceOptions) {
	wholeRun := spec.View{Core: trace.Core, Library: trace.Library, All: trace.All, Calls: trace.Calls}
	showsOutput := trace.Format.IsText() && trace.View == wholeRun
	if input, isFile := options.Stdin.(*os.File); isFile && (!showsOutput || !isTerminal(cmd.OutOrStdout())) {
		p := &prompter{screen: cmd.ErrOrStderr()}
		options.Stdin, options.Stdout = promptedInput{input, p}, p
	}
}

// A promptedInput is still a file, so that a run can tell a terminal and cut a read short.
type promptedInput struct {
	*os.File
	prompter *prompter
}

func (in promptedInput) Read(into []byte) (int, error) {
	defer time.AfterFunc(promptDelay, in.prompter.show).Stop()
	return in.File.Read(into)
}

func (p *prompter) Write(text []byte) (int, error) {
	p.lock.Lock()
	defer p.lock.Unlock()
	p.unseen = append(p.unseen, text...)
	p.unseen = p.unseen[max(0, len(p.unseen)-maxPrompt):]
	return len(text), nil
}

func (p *prompter) show() {
	p.lock.Lock()
	defer p.lock.Unlock()
	_, _ = p.screen.Write(p.unseen) // The run does not depend on it.
	p.unseen = nil
}
