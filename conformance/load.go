package conformance

import (
	"cmp"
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
// import.
// The language, unless it is "", is that of any file that a path names directly.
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

func slashed(name string) string { return path.Clean(filepath.ToSlash(name)) }

// readFile refuses what it might never finish reading.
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

func (c *Case) readSidecars() error {
	found, err := c.sidecarsOnFile()
	if err != nil {
		return err
	}
	c.Input = found[inputFile]
	if choice, marked := found[choiceFile]; marked {
		c.Choice = cmp.Or(strings.Join(strings.Fields(source.Text(choice)), " "), "one that the case does not name")
	}
	if c.Expectation, err = found.expectation(); err != nil {
		return fmt.Errorf("%s: %w", c.sidecarName(failsFile), err)
	}
	return nil
}

// sidecarsOnFile keeps line ends, which a program may read and an exact comparison heeds.
func (c *Case) sidecarsOnFile() (sidecars, error) {
	found := sidecars{}
	for _, extension := range sidecarFiles {
		content, err := readFile(c.files, c.sidecarName(extension))
		if err == nil {
			found[extension] = source.Unmarked(string(content))
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return found, nil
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

func (l *loader) above(folder string) string {
	if absolute, err := filepath.Abs(folder); err == nil && l.files == (disk{}) {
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

// arrange gives each program the support files of its folder, and leaves out those that are modules.
// In a suite of Spoofax's, any other program with no .output must fail.
func arrange(programs []*Case) []*Case {
	spoofax, importers := isSpoofax(programs), map[*Case]string{}
	for _, c := range programs {
		if text := c.textIfImporting(); text != "" {
			importers[c] = text
		}
	}
	support, modules := map[string][]string{}, map[*Case]bool{}
	for _, c := range programs {
		if c.isSet() {
			continue
		}
		if modules[c] = c.isImportedBy(importers); spoofax && !modules[c] {
			c.Phase, c.spoofax = Any, true
		} else {
			support[path.Dir(c.Program.Name)] = append(support[path.Dir(c.Program.Name)], c.Program.Name)
		}
	}
	for _, c := range programs {
		c.support = support[path.Dir(c.Program.Name)]
	}
	return slices.DeleteFunc(programs, func(c *Case) bool { return modules[c] })
}

func isSpoofax(programs []*Case) bool {
	return slices.ContainsFunc(programs, func(c *Case) bool { return c.spoofax }) &&
		!slices.ContainsFunc(programs, func(c *Case) bool { return c.isSet() && !c.spoofax })
}

// isImportedBy is given programs with their texts, and checks only those that quote this one's name.
func (c *Case) isImportedBy(importers map[*Case]string) bool {
	quoted := path.Base(c.stem()) + `"`
	for other, text := range importers {
		if other != c && strings.Contains(text, quoted) && slices.Contains(other.modules(), c.Program.Name) {
			return true
		}
	}
	return false
}

// modules lists the files that the program imports, directly or not.
func (c *Case) modules() (names []string) {
	if c.files == nil || c.textIfImporting() == "" {
		return nil
	}
	options := c.Options()
	options.ReadModule = func(name string) ([]byte, error) {
		text, err := c.readModule(name)
		if err == nil {
			names = append(names, slashed(name))
		}
		return text, err
	}
	_, _ = sem.Check(c.sources(), options) // Whatever is wrong with the program, its run will say.
	return names
}

// textIfImporting saves checking most programs: it returns "" for one that cannot be importing anything.
func (c *Case) textIfImporting() string {
	text := source.Text(string(c.Program.Text))
	if strings.Contains(text, "import") || strings.Contains(text, "dialect") {
		return text
	}
	return ""
}
