package site

import (
	"bytes"
	"crypto/sha256"
	"encoding/base64"
	"encoding/hex"
	"html/template"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec/derivation"
)

// writeIndex comes last, since the page names the version of the other files.
func (b *build) writeIndex() error {
	page, err := template.ParseFiles(filepath.Join(b.root, webFolder, indexName))
	if err != nil {
		return err
	}
	contents, err := newCatalogue(os.DirFS(filepath.Join(b.root, "examples")))
	if err != nil {
		return err
	}
	var text bytes.Buffer
	err = page.Execute(&text, struct {
		Policy, Version string
		Catalogue       catalogue
	}{policy(), b.site.version(), contents})
	b.site[indexName] = text.Bytes()
	return err
}

// policy is the page's content security policy. It allows the site's own files, and the explorer's script and style
// sheet, since the explorer's frame inherits it.
func policy() string {
	script, style := derivation.PageCode()
	return strings.Join([]string{
		"default-src 'none'",
		"script-src 'self' 'wasm-unsafe-eval' " + hashSource(script),
		"style-src 'self' " + hashSource(style),
		"worker-src 'self'", "connect-src 'self'", "img-src 'self'", "base-uri 'none'", "form-action 'none'",
	}, "; ")
}

func hashSource(text string) string {
	sum := sha256.Sum256([]byte(text))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

// version goes into each file's address, so that a browser never joins a new page to old files from its cache.
func (s Site) version() string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(s)) {
		hash.Write(s[name])
	}
	return hex.EncodeToString(hash.Sum(nil)[:6])
}
