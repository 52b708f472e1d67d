package conformance

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/shell"
)

// A workplace is a scratch folder that holds one program.
type workplace struct {
	root, program, stem string // absolute paths
	edition             string
}

func newWorkplace(c *Case) (*workplace, error) {
	w := &workplace{edition: c.Edition}
	files, name, err := c.bundle(c.support)
	if err != nil {
		return w, err
	}
	if w.root, err = os.MkdirTemp("", "sem-"); err != nil {
		return w, err
	}
	if w.program, err = filepath.Abs(filepath.Join(w.root, name)); err != nil {
		return w, err
	}
	w.stem = strings.TrimSuffix(w.program, filepath.Ext(w.program))
	return w, files.write(w.root)
}

// placeDump writes the file that a phase reads, if it reads one. That is then the program whose path it is given.
func (w *workplace) placeDump(c *Case) error {
	if c.stage == nil || c.stage.reads == nil || c.stage.reads.extension == "" {
		return nil
	}
	text, _ := c.stage.reads.of(c)
	w.program = w.stem + c.stage.reads.extension
	return os.WriteFile(w.program, []byte(text), 0o666)
}

// remove ignores errors, since what the command has made may not be ours to remove.
func (w *workplace) remove() { _ = os.RemoveAll(w.root) }

func (w *workplace) run(ctx context.Context, line, input string) (shell.Exit, error) {
	folder := filepath.Dir(w.program)
	exit, err := shell.Run(ctx, shell.Job{
		Script: scriptOf(line), Folder: folder, Input: input, MaxOutput: MaxOutput,
		Environment: []string{
			programVariable + "=" + w.program, stemVariable + "=" + w.stem, editionVariable + "=" + w.edition,
		},
	})
	// The scratch folder's name would make each report different.
	hide := strings.NewReplacer(folder+string(filepath.Separator), "")
	exit.Stdout, exit.Stderr = hide.Replace(exit.Stdout), hide.Replace(exit.Stderr)
	return exit, err
}
