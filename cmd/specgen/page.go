package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/sem-lang/sem/spec"
)

// A page is one Markdown file of the definition.
type page struct {
	path  string
	text  string       // as it is
	fresh string       // as it should be
	rules []*spec.Rule // those that it shows
}

// readPages returns the pages of a folder that can be generated, and the faults of the others.
func readPages(folder string) ([]*page, error) {
	paths, faults := filepath.Glob(filepath.Join(folder, "*.md"))
	var pages []*page
	for _, path := range paths {
		text, err := os.ReadFile(path)
		p := &page{path: path, text: string(text)}
		if err == nil {
			err = p.splice()
		}
		faults = errors.Join(faults, err)
		if err == nil {
			pages = append(pages, p)
		}
	}
	return pages, faults
}

// marker returns the words of a line that is an HTML comment and nothing else.
func marker(line string) []string {
	inner, opens := strings.CutPrefix(strings.TrimRight(line, " \r\n"), "<!--")
	inner, closes := strings.CutSuffix(inner, "-->")
	if !opens || !closes {
		return nil
	}
	return strings.Fields(inner)
}

// splice works out the fresh text.
func (p *page) splice() error {
	var fresh strings.Builder
	number, opened := 0, 0
	for line := range strings.Lines(p.text) {
		number++
		switch words := marker(line); {
		case len(words) == 0 && opened > 0:
		case len(words) == 0:
			fresh.WriteString(line)
		case opened > 0 && words[0] != "end":
			return fmt.Errorf("%s:%d: this marker has no <!-- end -->", p.path, opened)
		case opened > 0:
			fresh.WriteString(line)
			opened = 0
		default:
			part, err := p.generate(words[0], words[1:])
			if err != nil {
				return fmt.Errorf("%s:%d: %w", p.path, number, err)
			}
			fresh.WriteString(line + "\n" + strings.TrimSpace(part) + "\n\n")
			opened = number
		}
	}
	if opened > 0 {
		return fmt.Errorf("%s:%d: this marker has no <!-- end -->", p.path, opened)
	}
	p.fresh = fresh.String()
	return nil
}

func (p *page) generate(kind string, arguments []string) (string, error) {
	module := filepath.Join(filepath.Dir(p.path), "..")
	switch {
	case kind == "rules" && len(arguments) > 0:
		return p.ruleListing(arguments)
	case kind == "metafunctions" && len(arguments) == 2:
		return p.metafunctionTable(arguments[0], spec.Stage(arguments[1]))
	case kind == "grammar" && len(arguments) == 1:
		return grammarListing(arguments[0])
	case kind == "desugarings" && len(arguments) == 1:
		return desugaringListing(filepath.Join(module, "desugar", arguments[0]))
	case kind == "primitives" && len(arguments) == 0:
		return primitiveTables(filepath.Join(module, "syntax", "core"))
	case kind == "conditions" && len(arguments) == 0:
		return conditionTable(filepath.Join(module, "syntax", "core"))
	}
	return "", errors.New("a marker is one of: rules NAME…, metafunctions LANGUAGE STAGE, grammar LANGUAGE, " +
		"desugarings LANGUAGE, primitives, conditions")
}

// codeBlock fences text that is laid out in columns.
func codeBlock(language, text string) string {
	return "```" + language + "\n" + strings.TrimRight(text, "\n") + "\n```\n\n"
}

// prose keeps the signs of a plain sentence from being read as Markdown.
func prose(text string) string {
	return strings.NewReplacer(
		`\`, `\\`, "*", `\*`, "_", `\_`, "<", `\<`, "[", `\[`, "|", `\|`, "~", `\~`, "`", "\\`", "$", `\$`,
	).Replace(text)
}
