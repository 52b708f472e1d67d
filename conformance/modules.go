package conformance

import (
	"path"
	"slices"
	"strings"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/syntax/source"
)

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

// isImportedBy reports whether one of some programs, given with their texts, imports this one. It has sem check only
// those that quote this one's name.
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
