package source_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/sem-lang/sem/syntax/source"
)

func TestDecode(t *testing.T) {
	const want = "a é\nb\n"
	for name, data := range map[string]string{
		"UTF-8":                 want,
		"UTF-8 with a mark":     "\xEF\xBB\xBF" + want,
		"CRLF":                  "a é\r\nb\r\n",
		"CR":                    "a é\rb\r",
		"Windows-1252":          "a \xE9\nb\n",
		"UTF-16LE with a mark":  "\xFF\xFEa\x00 \x00\xE9\x00\r\x00\n\x00b\x00\n\x00",
		"UTF-16BE with a mark":  "\xFE\xFF\x00a\x00 \x00\xE9\x00\n\x00b\x00\n",
		"UTF-16LE without mark": "a\x00 \x00\xE9\x00\n\x00b\x00\n\x00",
	} {
		if file, err := source.Decode("f", []byte(data)); err != nil || file.Text != want {
			t.Errorf("%s: got %+v, %v", name, file, err)
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	_, err := source.Decode("a.out", []byte("\x7fELF\x02\x01\x01"+strings.Repeat("\x00", 20)))
	if err == nil || !strings.Contains(err.Error(), "a.out is a binary file") {
		t.Errorf("a binary file: %v", err)
	}
	if _, err := source.Decode("f", make([]byte, source.MaxSize+1)); !errors.Is(err, source.ErrTooLarge) {
		t.Errorf("a large file: %v", err)
	}
}

func TestRender(t *testing.T) {
	for name, test := range map[string]struct{ before, phrase, after, want string }{
		"tabs and wide characters keep the carets in line": {
			"one\n\t世é ", "two", " three\n",
			"f:2:5: static error: wrong [a/b]\n    2 | \t世é two three\n      | \t    ^^^\n",
		},
		"a phrase of several lines is underlined on its first": {
			"", "one\ntwo", "",
			"f:1:1: static error: wrong [a/b]\n    1 | one\n      | ^^^\n",
		},
		"control characters cannot reach the terminal": {
			"\x1b[2J", "x", "",
			"f:1:5: static error: wrong [a/b]\n    1 | ␛[2Jx\n      |     ^\n",
		},
		"a long line is cut around the phrase": {
			strings.Repeat("a", 500), "x", strings.Repeat("b", 500),
			"f:1:501: static error: wrong [a/b]\n    1 | …" + strings.Repeat("a", 60) + "x" + strings.Repeat("b", 58) +
				"…\n      | " + strings.Repeat(" ", 61) + "^\n",
		},
	} {
		file := &source.File{Name: "f", Text: test.before + test.phrase + test.after}
		span := source.Span{File: file, Start: len(test.before), End: len(test.before + test.phrase)}
		diagnostic := source.Diagnostic{Kind: source.StaticError, Span: span, Rule: "a/b", Message: "wrong"}
		if got := diagnostic.String(); got != test.want {
			t.Errorf("%s: got\n%swanted\n%s", name, got, test.want)
		}
	}
}

func TestNearest(t *testing.T) {
	candidates := []string{"length", "concat", "x", "Main", "count", "mount"}
	for word, want := range map[string]string{
		"lenght": "length", "main": "Main", "concatt": "concat", "bount": "count", "y": "", "size": "",
	} {
		if got, _ := source.Nearest(word, slices.Values(candidates)); got != want {
			t.Errorf("%s is nearest to %q, not to %q", word, want, got)
		}
	}
}
