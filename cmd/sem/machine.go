package main

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/machine"
)

// An engine runs programs by the rules, or on their language's machine.
type engine struct{ machine bool }

func (e *engine) addFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&e.machine, "machine", false, "run on the language's abstract machine, not by the rules (groo and O)")
}

func (e *engine) eval(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	if e.machine {
		return machine.Eval(ctx, sources, options)
	}
	return sem.Eval(ctx, sources, options)
}

func (e *engine) trace(ctx context.Context, w io.Writer, sources []sem.Source, options sem.Options, trace sem.TraceOptions) (*sem.Outcome, error) {
	if e.machine {
		return machine.Trace(ctx, w, sources, options, trace)
	}
	return sem.Trace(ctx, w, sources, options, trace)
}
