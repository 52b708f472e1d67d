// Command bench measures sem beside CPython and Lua, in one run, and prints ratios of CPU time.
//
// Usage:
//
//	go run ./cmd/bench [flags] [speed | start | growth | profile]...
//
// With no arguments it makes the first three reports. The last rewrites the profile that guides the compiler.
package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"text/tabwriter"
)

// A bench is the tools to compare, and a folder for their programs.
type bench struct {
	sem, python, lua string
	runs             int
	only             *regexp.Regexp
	folder           string
	table            *tabwriter.Writer
}

func main() {
	b := &bench{only: regexp.MustCompile(""), table: tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)}
	flag.StringVar(&b.sem, "sem", "", "the sem `binary`; by default it is built from this module")
	flag.StringVar(&b.python, "python", "python3", "the CPython `command`")
	flag.StringVar(&b.lua, "lua", "lua5.4", "the Lua `command`")
	flag.IntVar(&b.runs, "runs", 5, "the number of runs, of which the quickest counts")
	flag.Func("only", "a `pattern` for the programs to measure, such as '\\.cl$'", func(pattern string) (err error) {
		b.only, err = regexp.Compile(pattern)
		return err
	})
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(names []string) (err error) {
	if b.folder, err = os.MkdirTemp("", "bench"); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(b.folder) }()
	if err := b.prepare(); err != nil {
		return err
	}
	if len(names) == 0 {
		names = []string{"speed", "start", "growth"}
	}
	for _, name := range names {
		report := map[string]func() error{"speed": b.speed, "start": b.start, "growth": b.growth, "profile": b.profile}[name]
		if report == nil {
			return fmt.Errorf("there is no report named %q; choose speed, start, growth or profile", name)
		}
		if err := report(); err != nil {
			return err
		}
		b.row()
		if err := b.table.Flush(); err != nil {
			return err
		}
	}
	return nil
}

// prepare writes the programs out, builds sem, and looks through any launcher script to CPython itself.
func (b *bench) prepare() error {
	if err := os.CopyFS(b.folder, programs); err != nil {
		return err
	}
	interpreter, err := exec.Command(b.python, "-c", "import sys; print(sys.executable, end='')").Output()
	if err != nil {
		return fmt.Errorf("cannot run %s: %w", b.python, err)
	}
	if b.python = string(interpreter); b.sem != "" {
		return nil
	}
	b.sem = filepath.Join(b.folder, "sem")
	build := exec.Command("go", "build", "-o", b.sem, "github.com/sem-lang/sem/cmd/sem")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	return build.Run()
}

func (b *bench) row(cells ...string) {
	for _, cell := range cells {
		fmt.Fprint(b.table, cell, "\t")
	}
	fmt.Fprintln(b.table)
}
