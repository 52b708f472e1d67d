package derivation

import (
	"embed"
	"fmt"
	"regexp"
	"strings"
)

//go:embed explorer/*.html explorer/*.css explorer/*.js
var explorerFiles embed.FS

func explorerFile(name string) string {
	text, err := explorerFiles.ReadFile("explorer/" + name)
	if err != nil {
		panic(fmt.Errorf("reading the page's own files: %w", err))
	}
	return string(text)
}

// PageCode returns the text of the explorer's script and style sheet, which is the same in every page.
// A host that shows pages in a frame needs it to name them in its content security policy.
func PageCode() (script, style string) { return pageScript(), pageStyle() }

func pageStyle() string { return explorerFile("theme.css") + explorerFile("page.css") }

// pageScript joins the page's modules into one, so that the page is one file and building sem needs only Go.
// Each module comes after those that it imports, as it would run, and loses its imports.
func pageScript() string {
	importLine := regexp.MustCompile(`(?m)^import \{[\w, ]+\} from "\./(.+)";\r?\n`)
	var script strings.Builder
	joined := map[string]bool{}
	var join func(module string)
	join = func(module string) {
		if joined[module] {
			return
		}
		joined[module] = true
		text := explorerFile(module)
		for _, imported := range importLine.FindAllStringSubmatch(text, -1) {
			join(imported[1])
		}
		script.WriteString(importLine.ReplaceAllString(text, ""))
	}
	join("main.js")
	return script.String()
}
