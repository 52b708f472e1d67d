// Command sem checks, runs and traces programs in Cool, Grace, groo, O and Tard, and tests other implementations.
//
// Each subcommand has a file of its name, which reads flags, calls package sem or conformance, and prints.
// Those that work on one program choose how to run it through an engine. Those that test an implementation share
// runnerFlags, and conform and diff, which test many programs, share reportFlags as well.
//
// A subcommand that has reported its own outcome returns an exitStatus. Any other error is the user's request at
// fault: run prints it, and the status is 2.
package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

const (
	usageStatus       = 2
	interruptedStatus = 130
)

// An exitStatus is the error of a command that has already said what went wrong.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

func main() { os.Exit(run()) }

func run() (status int) {
	defer func() {
		if bug := recover(); bug != nil {
			fmt.Fprintf(os.Stderr, "sem: internal error: %v; this is a bug in sem\n", bug)
			status = sem.InternalError.ExitCode()
		}
	}()
	tuneCollector(sem.DefaultMemory)
	stdout, stderr := &stream{file: os.Stdout}, &stream{file: os.Stderr}
	ctx, root := interruptible(stdout, stderr), rootCommand()
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := pointToEval(root, os.Args[1:])
	if err == nil {
		err = root.ExecuteContext(ctx)
	}
	err = cmp.Or(stdout.err(), err)
	if ctx.Err() != nil {
		return interruptedStatus
	}
	if status, said := errors.AsType[exitStatus](err); said || err == nil {
		return int(status)
	}
	fmt.Fprintln(os.Stderr, "sem:", printable(err.Error()))
	return usageStatus
}

// pointToEval returns an error for sem run FILE and sem FILE, which is how other interpreters are started.
func pointToEval(root *cobra.Command, args []string) error {
	if _, _, err := root.Find(args); err == nil || len(args) == 0 {
		return nil
	}
	if args[0] == "run" || args[0] == "exec" {
		return fmt.Errorf("there is no command %s; to run a program, use: sem eval %s",
			args[0], cmp.Or(strings.Join(args[1:], " "), "FILE"))
	}
	_, unknownLanguage := sem.LanguageOf(args[0])
	if _, missing := os.Stat(args[0]); unknownLanguage == nil || missing == nil {
		return fmt.Errorf("%s is a file and no command; to run it, use: sem eval %s", args[0], strings.Join(args, " "))
	}
	return nil
}

// printable keeps a file name in a message from driving the terminal.
func printable(message string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, message)
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "sem",
		Short: "An executable definition of Cool, Grace, groo, O and Tard",
		Example: `  sem eval hello.cl
  sem trace hello.cl
  sem rules cool/eval/Dispatch`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(
		evalCommand(), checkCommand(), traceCommand(), showCommand(), rulesCommand(), compileCommand(),
		conformCommand(), diffCommand(), genCommand(), reduceCommand(),
	)
	addCompletions(root)
	return root
}
