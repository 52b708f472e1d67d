package main

import (
	"embed"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"
)

// A family is a program that can be made in any size. Each is an archive with a template for each language that can
// express it, named by the language's file extension.
//
//go:embed families
var families embed.FS

// A template is a family's program in one language.
//
// The lines between {repeat} and {end} are repeated for each number from 1 to the size. In them, {n} is that number
// and {m} the one before it. Anywhere, {size} is the size. O has no digits in its names, so {N}, {M} and {SIZE} are
// the same numbers in letters.
type template struct {
	file                 string // a name for the program, with the language's extension
	head, repeated, tail string
}

// templateOf finds a family's program in the language of a file extension.
func templateOf(family, extension string) (t template, found bool) {
	archive, _ := families.ReadFile("families/" + family + ".txtar") // A family that is missing has no programs.
	for _, file := range txtar.Parse(archive).Files {
		if "."+file.Name == extension {
			head, rest, _ := strings.Cut(string(file.Data), "{repeat}\n")
			repeated, tail, _ := strings.Cut(rest, "{end}\n")
			return template{family + extension, head, repeated, tail}, true
		}
	}
	return template{}, false
}

// sizeFor returns the size at which the program has about so many lines.
func (t template) sizeFor(lines int) int { return lines / strings.Count(t.repeated, "\n") }

func (t template) text(size int) string {
	var text strings.Builder
	text.WriteString(t.head)
	for n := 1; t.repeated != "" && n <= size; n++ {
		text.WriteString(fill(fill(t.repeated, "n", n), "m", n-1))
	}
	text.WriteString(t.tail)
	return fill(text.String(), "size", size)
}

// fill puts a number in place of {name}, and the number in letters in place of {NAME}.
func fill(text, name string, number int) string {
	digits := strconv.Itoa(number)
	letters := strings.Map(func(digit rune) rune { return digit - '0' + 'a' }, digits)
	text = strings.ReplaceAll(text, "{"+name+"}", digits)
	return strings.ReplaceAll(text, "{"+strings.ToUpper(name)+"}", letters)
}

// write saves the program of a size in a folder.
func (t template) write(folder string, size int) (path string, err error) {
	path = filepath.Join(folder, strconv.Itoa(size)+"-"+t.file)
	return path, os.WriteFile(path, []byte(t.text(size)), 0o600)
}
