package shell

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/sem-lang/sem/conformance/internal/lazy"
)

// AnchorPipeline anchors each command of the pipeline that starts a script. A command after && or ; is left
// alone, since it may be a file that the one before has just made.
func AnchorPipeline(script string) string {
	var state quoting
	for i := range len(script) {
		if !state.quoted() && (script[i] == ';' || strings.HasPrefix(script[i:], "&&")) {
			break
		}
		if !state.quoted() && strings.HasPrefix(script[i:], " | ") {
			return anchor(script[:i+1]) + "| " + AnchorPipeline(script[i+len(" | "):])
		}
		state.read(script[i])
	}
	return anchor(script + " ")
}

var plainWords = lazy.Compile(`^ *([\pL\pN_./\\:+=,@%-]+ +)*`)

// anchor makes a script work from any folder, as far as it safely can: of the
// plain words that it starts with, those that name files here become absolute.
func anchor(script string) string {
	start := plainWords.FindString(script)
	words := strings.Fields(start)
	for i, word := range words {
		isSearchedFor, isWritten := i == 0 && !strings.ContainsAny(word, `/\`), i > 0 && words[i-1] == "-o"
		if !isSearchedFor && !isWritten && isPathHere(word) {
			absolute, _ := filepath.Abs(word)
			words[i] = quote(absolute)
		}
	}
	return strings.Join(append(words, script[len(start):]), " ")
}

// isPathHere passes over the bare name of a folder, which may well be a subcommand such as build.
func isPathHere(word string) bool {
	info, err := os.Stat(word)
	return err == nil && (!info.IsDir() || word != filepath.Base(word))
}
