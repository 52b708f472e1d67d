// Package saved rewrites text in the ways that people's editors and shells save it. It is for tests.
package saved

import (
	"maps"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// Ways maps the name of each way to a function that saves clean text so. Clean text is UTF-8, with LF.
var Ways = map[string]func(string) string{
	"clean":                  func(text string) string { return text },
	"CRLF":                   crlf,
	"no last newline":        func(text string) string { return strings.TrimSuffix(text, "\n") },
	"byte-order mark":        encoded(unicode.UTF8BOM),
	"Windows-1252":           encoded(charmap.Windows1252),
	"UTF-16, big-endian":     encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
	"UTF-16, without a mark": encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
	"UTF-16 from PowerShell": func(text string) string {
		return encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM))(crlf(text))
	},
}

// UnicodeWays leaves out the code page, in which a program's input is bytes like any others.
func UnicodeWays() map[string]func(string) string {
	ways := maps.Clone(Ways)
	delete(ways, "Windows-1252")
	return ways
}

func crlf(text string) string { return strings.ReplaceAll(text, "\n", "\r\n") }

func encoded(e encoding.Encoding) func(string) string {
	return func(text string) string {
		saved, err := e.NewEncoder().String(text)
		if err != nil {
			panic(err)
		}
		return saved
	}
}
