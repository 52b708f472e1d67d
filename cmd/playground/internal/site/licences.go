package site

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	noticeName = regexp.MustCompile(`(?i)^(licen[cs]e|copying|notice|patents)`)
	npmPackage = regexp.MustCompile(`^(?:.*/)?node_modules/((?:@[^/]+/)?[^/]+)/`)
)

// gatherLicences writes the licence of everything that has code in the site.
func (b *build) gatherLicences() error {
	const nameAndFolder = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	modules, err := b.run("go", "list", "-deps", "-f", nameAndFolder, workerPackage)
	if err != nil {
		return err
	}
	folders := map[string]string{"Go": b.goRoot}
	for line := range strings.Lines(modules) {
		if name, folder, found := strings.Cut(strings.TrimSpace(line), " "); found {
			folders[name] = folder
		}
	}
	for _, path := range b.bundled {
		if match := npmPackage.FindStringSubmatch(path); match != nil {
			folders[match[1]] = filepath.Join(b.root, match[0])
		}
	}
	names := append([]string{"sem"}, slices.Sorted(maps.Keys(folders))...)
	folders["sem"] = b.root

	var text strings.Builder
	for _, name := range names {
		notices, err := noticesIn(folders[name])
		if err != nil {
			return fmt.Errorf("reading the licence of %s: %w", name, err)
		}
		fmt.Fprintf(&text, "==== %s ====\n\n%s", name, notices)
	}
	b.site["licences.txt"] = []byte(text.String())
	return nil
}

func noticesIn(folder string) (notices string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return "", err
	}
	for _, entry := range entries {
		if entry.IsDir() || !noticeName.MatchString(entry.Name()) {
			continue
		}
		notice, err := os.ReadFile(filepath.Join(folder, entry.Name()))
		if err != nil {
			return "", err
		}
		notices += strings.TrimSpace(string(notice)) + "\n\n"
	}
	if notices == "" {
		return "", fmt.Errorf("%s has none", folder)
	}
	return notices, nil
}
