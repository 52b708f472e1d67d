package main

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/sem-lang/sem"
)

// addLanguageFlags adds the flags that say how to read a program.
func addLanguageFlags(cmd *cobra.Command, options *sem.Options) {
	cmd.Flags().StringVar(&options.Language, "lang", "", "the `language`, whatever the extension: cool, grace, groo, o or tard")
	cmd.Flags().StringVar(&options.Edition, "edition", "",
		"a `variant` of the language, such as virginia for Cool or 2017 for Grace")
	options.ModulePath = filepath.SplitList(os.Getenv("GRACE_MODULE_PATH"))
}

// addRunFlags adds the flags that bound a run. The limits start as the command's defaults.
func addRunFlags(cmd *cobra.Command, options *sem.Options) {
	flags, limits := cmd.Flags(), &options.Limits
	flags.Var(count[int64]{&limits.Steps}, "max-steps", "stop after `N` calls and turns of loops")
	flags.Var(count[int]{&limits.Depth}, "max-depth", "stop at `N` calls in progress (default 1000000)")
	addLimitFlags(cmd, limits)
	flags.Int64Var(&options.Seed, "seed", 0, "the `number` that a program's random numbers start from")
}

// addLimitFlags adds the limits that cover every stage, for a command that works on one program.
func addLimitFlags(cmd *cobra.Command, limits *sem.Limits) {
	limits.WholeHeap = true
	cmd.Flags().Var(size{&limits.Memory}, "max-memory", "stop at this `size`, such as 512MiB (default 2GiB)")
	cmd.Flags().Var(duration{&limits.Timeout}, "timeout", "stop after this `time`, such as 2s or 500ms")
}

// A count is a flag that takes a positive whole number.
type count[N int | int64] struct{ n *N }

func (c count[N]) String() string { return strconv.FormatInt(int64(*c.n), 10) }
func (count[N]) Type() string     { return "N" }

func (c count[N]) Set(text string) error {
	n, err := strconv.ParseInt(strings.NewReplacer("_", "", ",", "").Replace(text), 10, 64)
	if err != nil || n <= 0 {
		return errors.New("give a whole number above 0")
	}
	*c.n = N(n)
	return nil
}

// A size is a flag that takes bytes, with an optional binary unit.
type size struct{ bytes *int64 }

func (s size) String() string { return strconv.FormatInt(*s.bytes, 10) }
func (size) Type() string     { return "size" }

func (s size) Set(text string) error {
	number := strings.TrimRight(text, "KMGkmgiBb ")
	shift, known := map[string]int{"": 0, "k": 10, "m": 20, "g": 30}[strings.Trim(strings.ToLower(text[len(number):]), "ib ")]
	amount, err := strconv.ParseFloat(number, 64)
	if bytes := math.Ldexp(amount, shift); err == nil && known && 1 <= bytes && bytes < math.MaxInt64/4 {
		*s.bytes = int64(bytes)
		tuneCollector(*s.bytes)
		return nil
	}
	return errors.New("give a size such as 512MiB or 2GiB")
}

// A duration is a flag that takes a time, or a bare number of seconds.
type duration struct{ time *time.Duration }

func (duration) Type() string { return "time" }

func (d duration) String() string {
	if *d.time == 0 {
		return "0"
	}
	return d.time.String()
}

func (d duration) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	parsed, err := time.ParseDuration(text)
	if err != nil || parsed <= 0 {
		return errors.New("give a time such as 2s or 500ms")
	}
	*d.time = parsed
	return nil
}

// needs is a check of a command's arguments that says what is missing.
func needs(least int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least {
			return fmt.Errorf("%s needs %s; see %s --help", cmd.Name(), what, cmd.CommandPath())
		}
		return nil
	}
}
