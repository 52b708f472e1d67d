// Package conformance tests implementations of the five languages against their definitions.
package conformance

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"strconv"
	"strings"

	"github.com/sem-lang/sem"
)

//go:embed suite
var suite embed.FS

// BuiltIn returns sem's own suite, in folders by language and topic.
func BuiltIn() fs.FS {
	cases, err := fs.Sub(suite, "suite")
	if err != nil {
		panic(err)
	}
	return cases
}

// A Case is a program with what is expected of it.
type Case struct {
	Program sem.Source
	Edition string
	Input   string

	Output, Result *string
	Phase          string // in which it must fail, or "" if it must not
	Line           int    // of the first error, or 0 for any
	CheckOnly      bool

	files fs.FS
}

// Load finds the cases in a tree of folders.
func Load(files fs.FS) ([]*Case, error) {
	var cases []*Case
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if _, unknown := sem.LanguageOf(name); err != nil || entry.IsDir() || unknown != nil {
			return err
		}
		c, err := loadCase(files, name)
		if err == nil && (c.Output != nil || c.Phase != "" || c.CheckOnly) {
			cases = append(cases, c)
		}
		return err
	})
	return cases, err
}

func loadCase(files fs.FS, name string) (*Case, error) {
	text, err := fs.ReadFile(files, name)
	read := func(name string) *string {
		content, failure := fs.ReadFile(files, name)
		if failure == nil {
			return new(string(content))
		}
		if !errors.Is(failure, fs.ErrNotExist) {
			err = failure
		}
		return nil
	}
	stem := strings.TrimSuffix(name, path.Ext(name))
	c := &Case{Program: sem.Source{Name: name, Text: text}, files: files}
	c.Output, c.Result, c.CheckOnly = read(stem+".out"), read(stem+".result"), read(stem+".accept") != nil
	if input := read(stem + ".in"); input != nil {
		c.Input = *input
	}
	if fails := read(stem + ".fails"); fails != nil {
		phase, line, _ := strings.Cut(strings.TrimSpace(*fails), " ")
		c.Phase = phase
		if c.Line, err = strconv.Atoi("0" + line); err != nil {
			return nil, fmt.Errorf("%s.fails: %q is not a line number", stem, line)
		}
	}
	for folder := name; folder != "." && c.Edition == ""; {
		folder = path.Dir(folder)
		if flags := read(path.Join(folder, "FLAGS")); flags != nil {
			c.Edition = strings.TrimSpace(strings.TrimPrefix(*flags, "--edition"))
		}
	}
	return c, err
}

// Options returns the options under which sem runs the case.
func (c *Case) Options() sem.Options {
	return sem.Options{
		Edition:    c.Edition,
		Stdin:      strings.NewReader(c.Input),
		ReadModule: func(name string) ([]byte, error) { return fs.ReadFile(c.files, path.Clean(name)) },
	}
}
