// Package site builds the playground's files from a clone of the repository.
//
// Go compiles command worker to WebAssembly, and esbuild bundles the modules in web with CodeMirror. What the page
// needs before sem has started, which is the languages, the examples and the rules, is written into index.html.
// The site is held in memory, so a build that fails leaves nothing behind.
package site

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A Site has the contents of each file, by name. It has no folders.
type Site map[string][]byte

const (
	indexName = "index.html"
	// ledgerName is the file in which Write lists what it wrote, in the format of sha256sum.
	ledgerName = "playground.sha256"
)

// ServeHTTP serves the site's own files, and nothing else.
func (s Site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = indexName
	}
	content, found := s[name]
	if !found {
		http.NotFound(w, r)
		return
	}
	http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
}

// Write puts the site in a folder. It removes nothing, and replaces only files that are just as an earlier Write left
// them. If any other file is in the way, it writes nothing.
func (s Site) Write(folder string) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	earlier, err := readLedger(folder)
	if err != nil {
		return err
	}
	names := slices.Sorted(maps.Keys(s))
	var ledger strings.Builder
	for _, name := range names {
		if err := s.mayReplace(folder, name, earlier); err != nil {
			return err
		}
		ledger.WriteString(ledgerLine(name, s[name]))
	}
	for _, name := range names {
		if err := os.WriteFile(filepath.Join(folder, name), s[name], 0o666); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(folder, ledgerName), []byte(ledger.String()), 0o666)
}

func ledgerLine(name string, content []byte) string {
	return fmt.Sprintf("%x  %s\n", sha256.Sum256(content), name)
}

// readLedger returns the lines of a folder's ledger, if it has one.
func readLedger(folder string) ([]string, error) {
	path := filepath.Join(folder, ledgerName)
	text, exists, err := readPlainFile(path)
	if exists && err == nil && !bytes.Contains(text, []byte("  "+indexName+"\n")) {
		err = inTheWay(path)
	}
	return slices.Collect(strings.Lines(string(text))), err
}

func (s Site) mayReplace(folder, name string, ledger []string) error {
	path := filepath.Join(folder, name)
	old, exists, err := readPlainFile(path)
	if err != nil || !exists || bytes.Equal(old, s[name]) || slices.Contains(ledger, ledgerLine(name, old)) {
		return err
	}
	return inTheWay(path)
}

// readPlainFile refuses a link, since writing to it would change a file somewhere else.
func readPlainFile(path string) (content []byte, exists bool, err error) {
	info, err := os.Lstat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, false, nil
	case err != nil:
		return nil, false, err
	case !info.Mode().IsRegular():
		return nil, true, inTheWay(path)
	}
	content, err = os.ReadFile(path)
	return content, true, err
}

func inTheWay(path string) error {
	const advice = "move it, or choose another folder"
	return fmt.Errorf("nothing was written, since that would replace %s; %s", path, advice)
}
