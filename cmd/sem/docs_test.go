package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/sem-lang/sem/internal/effort"
)

const repository = "../.."

// blocks returns the fenced blocks of one kind in the README and the docs, by page.
func blocks(t *testing.T, kind string) map[string][]string {
	pages, err := filepath.Glob(filepath.Join(repository, "docs", "*.md"))
	if err != nil {
		t.Fatal(err)
	}
	found := map[string][]string{}
	for _, page := range append(pages, filepath.Join(repository, "README.md")) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		block := regexp.MustCompile("(?ms)^```" + kind + "\n(.*?)^```$")
		for _, match := range block.FindAllStringSubmatch(string(text), -1) {
			found[filepath.Base(page)] = append(found[filepath.Base(page)], match[1])
		}
	}
	return found
}

// TestTranscripts runs the console blocks of each page in order, beside a copy of examples.
// After a line "$ command" stands what it prints, where a line "…" is any number of lines.
func TestTranscripts(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the transcripts are for a Unix shell, and sem gives the command of --impl to cmd.exe here")
	}
	for page, transcripts := range blocks(t, "console") {
		t.Run(page, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			err := os.CopyFS(filepath.Join(folder, "examples"), os.DirFS(filepath.Join(repository, "examples")))
			if err != nil {
				t.Fatal(err)
			}
			for _, exchange := range strings.Split("\n"+strings.Join(transcripts, ""), "\n$ ")[1:] {
				line, want, _ := strings.Cut(exchange, "\n")
				if isCostly(line) && !effort.Long {
					continue
				}
				command := exec.CommandContext(t.Context(), "sh", "-c", line)
				command.Dir = folder
				got, _ := command.CombinedOutput() // A failure shows in the output.
				if !pattern(want).MatchString(trimLines(progressLine.ReplaceAllString(string(got), ""))) {
					t.Errorf("$ %s\ngot:\n%s\nthe page shows:\n%s", line, got, want)
				}
			}
		})
	}
}

// isCostly reports whether a command does many runs, and writes no file that a later command may need.
func isCostly(line string) bool {
	return regexp.MustCompile(`^sem (diff|conform --mutants) `).MatchString(line) && !strings.Contains(line, "--out")
}

// progressLine matches what a command prints only on a slow machine.
var progressLine = regexp.MustCompile(`(?m)^sem: progress: .*\n`)

func trimLines(text string) string {
	var trimmed strings.Builder
	for line := range strings.Lines(strings.TrimRight(text, "\n")) {
		trimmed.WriteString(strings.TrimRight(line, " \n") + "\n")
	}
	return trimmed.String()
}

func pattern(shown string) *regexp.Regexp {
	var expression strings.Builder
	for line := range strings.Lines(trimLines(shown)) {
		if line == "…\n" {
			expression.WriteString(`(.*\n)*`)
		} else {
			expression.WriteString(regexp.QuoteMeta(line))
		}
	}
	return regexp.MustCompile(`\A` + expression.String() + `\z`)
}

// TestRecipes checks the commands that need the reader's own files or tools: their flags must exist and
// take those values.
func TestRecipes(t *testing.T) {
	recipes := blocks(t, "sh")
	for _, cmd := range rootCommand().Commands() {
		if cmd.Example == "" {
			t.Errorf("sem %s --help has no examples", cmd.Name())
		}
		recipes["--help"] = append(recipes["--help"], cmd.Example)
	}
	invocation := regexp.MustCompile(`(?m)^\s*sem (('[^']*'|"[^"]*"|[^|<>#\n])*)`)
	word := regexp.MustCompile(`'[^']*'|"[^"]*"|\S+`)
	for page, texts := range recipes {
		unwrapped := strings.ReplaceAll(strings.Join(texts, "\n"), "\\\n", " ")
		for _, match := range invocation.FindAllStringSubmatch(unwrapped, -1) {
			words := word.FindAllString(match[1], -1)
			for i := range words {
				words[i] = strings.Trim(words[i], `'"`)
			}
			root := rootCommand()
			root.InitDefaultCompletionCmd()
			root.InitDefaultVersionFlag()
			cmd, rest, err := root.Find(words)
			if err == nil {
				err = cmd.ParseFlags(rest)
			}
			if err != nil {
				t.Errorf("%s: sem %s: %v", page, match[1], err)
			}
		}
	}
}
