package conformance

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
)

// contents maps paths, with forward slashes, to what the files hold.
type contents map[string][]byte

// Save writes the case into a folder. It fails, and writes nothing, if that would change a file that is there.
func (c *Case) Save(folder string) error {
	stem := path.Base(c.stem())
	files := contents{path.Base(c.Program.Name): c.Program.Text}
	for extension, text := range c.sidecars() {
		files[stem+extension] = []byte(text)
	}
	if c.Input != "" {
		files[stem+inputFile] = []byte(c.Input)
	}
	return files.write(folder)
}

// write adds the files to a folder, unless one is already there with other contents.
func (files contents) write(folder string) error {
	names := slices.Sorted(maps.Keys(files))
	for _, name := range names {
		target := filepath.Join(folder, name)
		if old, err := readFile(disk{}, target); err == nil && !bytes.Equal(old, files[name]) {
			return fmt.Errorf("%s is already there, with other contents; remove it or choose another folder", target)
		} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for _, name := range names {
		target := filepath.Join(folder, name)
		if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(target, files[name], 0o666); err != nil {
			return err
		}
	}
	return nil
}
