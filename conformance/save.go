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
	"strings"

	"github.com/sem-lang/sem/conformance/internal/outputs"
	"github.com/sem-lang/sem/syntax"
)

// contents maps paths, with forward slashes, to what the files hold.
type contents map[string][]byte

// Save writes the case into a folder, with its modules.
// It fails, and writes nothing, if that would change a file that is there.
func (c *Case) Save(folder string) error {
	files, name, err := c.bundle(nil)
	if err != nil {
		return err
	}
	for extension, text := range c.sidecars() {
		files[stemOf(name)+extension] = []byte(text)
	}
	if c.Input != "" {
		files[stemOf(name)+inputFile] = []byte(c.Input)
	}
	if c.Choice != "" {
		files[stemOf(name)+choiceFile] = []byte(c.Choice + "\n")
	}
	if flags := c.flags(); flags != "" {
		files[flagsFile] = []byte(flags)
	}
	return files.write(folder)
}

func (c *Case) flags() (text string) {
	if c.Edition != "" {
		text += fmt.Sprintln("--edition", c.Edition)
	}
	if c.Seed != 0 {
		text += fmt.Sprintln("--seed", c.Seed)
	}
	return text
}

// bundle returns the program, its modules and some other files, by their paths from the nearest folder that
// holds them all.
func (c *Case) bundle(others []string) (files contents, program string, err error) {
	names := slices.Concat([]string{c.Program.Name}, others, c.modules())
	files, short := contents{}, withoutCommonFolder(names)
	for i, name := range names {
		if name == c.Program.Name {
			files[short[i]] = c.Program.Text
		} else if files[short[i]], err = c.readModule(name); err != nil {
			return nil, "", err
		}
	}
	return files, short[0], nil
}

func withoutCommonFolder(names []string) []string {
	names = syntax.Map(names, func(name string) string {
		if absolute, err := filepath.Abs(name); err == nil {
			return slashed(absolute)
		}
		return name
	})
	common := names[0]
	for _, name := range names {
		common = common[:outputs.CommonPrefix(common, name)]
	}
	return syntax.Map(names, func(name string) string { return name[strings.LastIndex(common, "/")+1:] })
}

// Export writes cases of the built-in suite into a folder, each file as it is.
// It fails, and writes nothing, if that would change a file that is there.
func Export(cases []*Case, folder string) error {
	files := contents{}
	for _, c := range cases {
		names := slices.Concat([]string{c.Program.Name}, c.support, c.modules())
		for _, extension := range sidecarFiles {
			names = append(names, c.stem()+extension)
		}
		for above := c.Program.Name; above != path.Dir(above); above = path.Dir(above) {
			names = append(names, path.Join(path.Dir(above), flagsFile))
		}
		for _, name := range names {
			if text, err := fs.ReadFile(BuiltIn(), name); err == nil {
				files[name] = text
			}
		}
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
