package conformance

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax/source"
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

// LoadBuiltIn returns the built-in cases of a language, or of all if it is "".
func LoadBuiltIn(language string) ([]*Case, error) {
	folder := "."
	if language != "" {
		named, err := sem.LanguageNamed(language)
		if err != nil {
			return nil, err
		}
		folder = named.Name
	}
	programs, err := newLoader(BuiltIn()).tree(folder)
	return onlyCases(programs), err
}

// Load finds the cases in a tree of folders, in the order of their paths.
func Load(files fs.FS) ([]*Case, error) {
	programs, err := newLoader(files).tree(".")
	return onlyCases(programs), err
}

// LoadPaths finds the cases in folders on disk. A path may also name the program of one case.
func LoadPaths(paths ...string) ([]*Case, error) {
	programs, err := LoadPrograms("", paths...)
	return onlyCases(programs), err
}

// LoadPrograms is LoadPaths for all programs, even those of which nothing is expected, except modules that others
// import. The language, unless it is "", is that of any file that a path names directly.
func LoadPrograms(language string, paths ...string) ([]*Case, error) {
	var all []*Case
	l := newLoader(disk{})
	for _, name := range paths {
		programs, err := l.path(slashed(name), language)
		if err != nil {
			return nil, err
		}
		all = append(all, programs...)
	}
	return all, nil
}

func onlyCases(programs []*Case) []*Case {
	return slices.DeleteFunc(programs, func(c *Case) bool { return !c.isSet() })
}

// disk opens any path of the operating system, since a case's modules and FLAGS may lie above its suite.
type disk struct{}

func (disk) Open(name string) (fs.File, error)     { return os.Open(name) }
func (disk) Stat(name string) (fs.FileInfo, error) { return os.Stat(name) }

// slashed spells a path of the operating system for package path.
// A Windows share keeps the backslashes of its \\server\share, since package path would take two slashes for one.
func slashed(name string) string {
	if volume := filepath.VolumeName(name); len(volume) > len("C:") {
		return filepath.FromSlash(volume) + path.Join("/", filepath.ToSlash(name[len(volume):]))
	}
	return path.Clean(filepath.ToSlash(name))
}

// readFile reads a file, but refuses a pipe, a device or a huge file, which it might never finish.
func readFile(files fs.FS, name string) ([]byte, error) {
	info, err := fs.Stat(files, name)
	switch {
	case err != nil:
		return nil, unreadable(name, err)
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("cannot read %s: it is not a plain file", name)
	case info.Size() > MaxOutput:
		return nil, fmt.Errorf("cannot read %s: it is larger than %d MiB", name, MaxOutput>>20)
	}
	content, err := fs.ReadFile(files, name)
	return content, unreadable(name, err)
}

func unreadable(name string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read %s: %w", name, pathError.Err)
	}
	return err
}

type loader struct {
	files    fs.FS
	flags    map[string]Case    // by folder: the fields that its FLAGS set
	pairings map[string]pairing // by folder
}

func newLoader(files fs.FS) *loader { return &loader{files, map[string]Case{}, map[string]pairing{}} }

func (l *loader) path(name, language string) ([]*Case, error) {
	info, err := fs.Stat(l.files, name)
	if err != nil {
		return nil, unreadable(name, err)
	}
	if info.IsDir() {
		return l.tree(name)
	}
	c, err := l.program(name, language)
	return []*Case{c}, err
}

// walkFolders visits a tree in the order of its paths, and skips the folders whose names start with a dot.
func walkFolders(files fs.FS, root string, visit func(name string, isFolder bool) error) error {
	return fs.WalkDir(files, root, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return unreadable(name, err)
		case name != root && entry.IsDir() && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		}
		return visit(name, entry.IsDir())
	})
}

func (l *loader) tree(root string) ([]*Case, error) {
	var programs []*Case
	err := walkFolders(l.files, root, func(name string, isFolder bool) error {
		if isFolder || !isProgram(name) {
			return nil
		}
		c, err := l.program(name, "")
		programs = append(programs, c)
		return err
	})
	if err != nil {
		return nil, err
	}
	return arrange(programs), nil
}

func isProgram(name string) bool {
	_, err := sem.LanguageOf(name)
	return err == nil && !strings.HasPrefix(path.Base(name), ".")
}

func (l *loader) program(name, language string) (*Case, error) {
	c, err := l.flagsOf(path.Dir(name))
	if err != nil {
		return nil, err
	}
	c.Program.Name, c.files, c.pairing = name, l.files, l.pairingOf(path.Dir(name))
	chosen, err := sem.LanguageFor(c.sources(), sem.Options{Language: language})
	if err != nil {
		return nil, err
	}
	c.Language = chosen.Name
	owner, unknown := sem.LanguageWithEdition("", c.Edition)
	if len(chosen.Editions) == 0 || unknown == nil && owner.Name != chosen.Name {
		c.Edition = "" // FLAGS may speak of another language in the folder.
	}
	if c.Program.Text, err = readFile(l.files, name); err != nil {
		return nil, err
	}
	return &c, c.readSidecars()
}

func (l *loader) pairingOf(folder string) pairing {
	if _, known := l.pairings[folder]; !known {
		l.pairings[folder] = pairFolder(l.files, folder)
	}
	return l.pairings[folder]
}

// flagsOf reads the nearest FLAGS in or above a folder.
func (l *loader) flagsOf(folder string) (c Case, err error) {
	if c, known := l.flags[folder]; known {
		return c, nil
	}
	name := path.Join(folder, flagsFile)
	text, err := readFile(l.files, name)
	switch above := l.above(folder); {
	case err == nil:
		err = c.parseFlags(name, source.Text(string(text)))
	case above != folder && errors.Is(err, fs.ErrNotExist):
		c, err = l.flagsOf(above)
	case errors.Is(err, fs.ErrNotExist):
		err = nil
	}
	l.flags[folder] = c
	return c, err
}

// above returns the folder that holds another, or the same one if that is a root.
// A root keeps its slash, because on Windows a bare C: means the current folder of that drive.
func (l *loader) above(folder string) string {
	absolute, err := filepath.Abs(strings.TrimSuffix(folder, "/") + "/")
	if err == nil && l.files == (disk{}) {
		return slashed(filepath.Dir(absolute))
	}
	return path.Dir(folder)
}

func (c *Case) parseFlags(name, text string) error {
	flags := pflag.NewFlagSet(name, pflag.ContinueOnError)
	flags.Usage = func() {}
	flags.StringVar(&c.Edition, "edition", "", "")
	flags.Int64Var(&c.Seed, "seed", 0, "")
	words := strings.Fields(strings.NewReplacer(`"`, "", "'", "").Replace(text))
	if err := flags.Parse(words); err != nil || flags.NArg() > 0 {
		return fmt.Errorf("%s: cannot use %q; the flags of a case are --edition NAME and --seed NUMBER",
			name, source.Abbreviate(text, 60))
	}
	return nil
}
