// Command bench measures sem beside CPython and Lua, in one run, and prints tables of ratios in Markdown.
//
// Usage:
//
//	go run ./cmd/bench [flags] [speed | loading | start | growth | profile]...
//
// With no arguments it makes the first four reports. The last rewrites the profile that guides the compiler.
package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
)

// A bench is the tools to compare, and a folder for their programs.
type bench struct {
	sem, python, lua string
	runs             int
	only             *regexp.Regexp
	folder           string
}

func main() {
	b := &bench{only: regexp.MustCompile("")}
	flag.StringVar(&b.sem, "sem", "", "the sem `binary`; by default it is built from this module")
	flag.StringVar(&b.python, "python", "python3", "the CPython `command`")
	flag.StringVar(&b.lua, "lua", "lua5.4", "the Lua `command`")
	flag.IntVar(&b.runs, "runs", 5, "the number of runs, of which the quickest counts")
	flag.Func("only", "a `pattern` for the programs to measure, such as '\\.cl$'", func(pattern string) (err error) {
		b.only, err = regexp.Compile(pattern)
		return err
	})
	allocation := flag.String("allocation", "", "only print the bytes allocated for each byte of a `program`")
	flag.Parse()
	var err error
	if *allocation != "" {
		err = printAllocation(*allocation)
	} else {
		err = b.run(flag.Args())
	}
	if err != nil {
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
		names = []string{"speed", "loading", "start", "growth"}
	}
	for _, name := range names {
		if err := b.report(name); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) report(name string) error {
	var measureAll func() (*table, error)
	switch name {
	case "speed":
		measureAll = b.speed
	case "loading":
		measureAll = b.loading
	case "start":
		measureAll = b.start
	case "growth":
		measureAll = b.growth
	case "profile":
		return b.profile()
	default:
		return fmt.Errorf("there is no report named %q; choose speed, loading, start, growth or profile", name)
	}
	results, err := measureAll()
	if err == nil {
		fmt.Println(results)
	}
	return err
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
	b.python = string(interpreter)
	if b.sem != "" {
		return nil
	}
	b.sem = filepath.Join(b.folder, "sem")
	build := exec.Command("go", "build", "-o", b.sem, "github.com/sem-lang/sem/cmd/sem")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	return build.Run()
}
