package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal"
	"github.com/sem-lang/sem/conformance/machine"
)

// An engine runs programs by the rules' functions, by the rules' text, or on their language's machine.
type engine struct {
	machine  bool
	literal  bool
	ruleFile string
}

func (e *engine) addMachineFlag(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&e.machine, "machine", false,
		"run on the language's abstract machine, not by the rules (groo and O)")
}

func (e *engine) addLiteralFlags(cmd *cobra.Command) {
	cmd.Flags().BoolVar(&e.literal, "literal", false, "run the rules as they are printed, not their functions")
	cmd.Flags().StringVar(&e.ruleFile, "rules", "", "with --literal, replace rules by those in this `file`")
}

// literalRules returns the rules that --literal is to run, or nil without that flag.
func (e *engine) literalRules(sources []sem.Source, options sem.Options) (*literal.Rules, error) {
	switch {
	case e.literal && e.machine:
		return nil, errors.New("--literal runs the rules and --machine does not, so choose one")
	case !e.literal && e.ruleFile != "":
		return nil, errors.New("--rules needs --literal, since only then are the rules run from their text")
	case !e.literal:
		return nil, nil
	case e.ruleFile == "":
		return new(literal.Rules), nil
	}
	language, err := sem.LanguageFor(sources, options)
	if err != nil {
		return nil, err
	}
	file, err := sem.ReadSource(e.ruleFile)
	if err != nil {
		return nil, err
	}
	return literal.ReadRules(file, language.Name)
}

func (e *engine) check(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	rules, err := e.literalRules(sources, options)
	switch {
	case err != nil:
		return nil, err
	case rules != nil:
		return rules.Check(ctx, sources, options)
	}
	return sem.CheckContext(ctx, sources, options)
}

func (e *engine) eval(ctx context.Context, sources []sem.Source, options sem.Options) (*sem.Outcome, error) {
	rules, err := e.literalRules(sources, options)
	switch {
	case err != nil:
		return nil, err
	case rules != nil:
		return rules.Eval(ctx, sources, options)
	case e.machine:
		return machine.Eval(ctx, sources, options)
	}
	return sem.Eval(ctx, sources, options)
}

func (e *engine) trace(
	ctx context.Context, w io.Writer, sources []sem.Source, options sem.Options, trace sem.TraceOptions,
) (*sem.Outcome, error) {
	rules, err := e.literalRules(sources, options)
	switch {
	case err != nil:
		return nil, err
	case rules != nil:
		return rules.Trace(ctx, w, sources, options, trace)
	case e.machine:
		return machine.Trace(ctx, w, sources, options, trace)
	}
	return sem.Trace(ctx, w, sources, options, trace)
}
