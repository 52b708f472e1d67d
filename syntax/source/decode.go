package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// MaxSize is the largest source file, in bytes.
const MaxSize = 8 << 20

// ErrTooLarge reports a source of more than MaxSize bytes.
var ErrTooLarge = fmt.Errorf("the source is larger than the size limit of %d MiB", MaxSize>>20)

// ReadFile reads the bytes of a source file, as [ReadAll] does. Its errors name the path and the cause.
func ReadFile(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer func() { _ = file.Close() }()
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder, not a source file", path)
	}
	data, err := ReadAll(file)
	if err != nil {
		return nil, unreadable(path, err)
	}
	return data, nil
}

// ReadAll stops one byte past MaxSize: enough for [Decode] to refuse an endless stream.
func ReadAll(r io.Reader) ([]byte, error) {
	return io.ReadAll(io.LimitReader(r, MaxSize+1))
}

func unreadable(path string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("cannot read %s: %w", path, err)
}

// Decode turns a source file's bytes into [Text]. It refuses a file that is too large or is not text.
func Decode(name string, data []byte) (*File, error) {
	return decode(name, data, func(text string) (string, []int) { return fromWindows1252(normaliseNewlines(text)) })
}

// DecodeBytes is [Decode] for a language that is defined on bytes. It keeps a lone CR, and what is not UTF-8.
func DecodeBytes(name string, data []byte) (*File, error) {
	return decode(name, data, func(text string) (string, []int) { return strings.ReplaceAll(text, "\r\n", "\n"), nil })
}

func decode(name string, data []byte, mend func(string) (text string, guesses []int)) (*File, error) {
	if len(data) > MaxSize {
		return nil, ErrTooLarge
	}
	text, guesses := mend(Unmarked(string(data)))
	if looksBinary(text, utf8.Valid(data)) {
		return nil, fmt.Errorf("%s is a binary file, not program text", name)
	}
	return &File{Name: name, Text: text, guesses: guesses}, nil
}

// Text turns a file's bytes into UTF-8 text whose lines end in LF. It reads UTF-8 and
// UTF-16, with or without a byte-order mark, and takes any other byte as Windows-1252.
func Text(saved string) string {
	text, _ := fromWindows1252(normaliseNewlines(Unmarked(saved)))
	return text
}

// Unmarked turns UTF-16 into UTF-8 and drops a byte-order mark. It keeps line ends and bytes that are not UTF-8,
// so it suits a program's input and output, which need not be text.
func Unmarked(saved string) string {
	if order, ok := utf16Order([]byte(saved[:min(len(saved), signatureSize)])); ok {
		saved, _ = unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().String(saved) // It replaces what is malformed.
	}
	return strings.TrimPrefix(saved, byteOrderMark)
}

const (
	byteOrderMark = "\uFEFF"
	// signatureSize is how many bytes tell the encoding.
	signatureSize = 4
)

// fromWindows1252 decodes the bytes that are not UTF-8, and says where in the text they are.
func fromWindows1252(data string) (decoded string, offsets []int) {
	if utf8.ValidString(data) {
		return data, nil
	}
	var text strings.Builder
	for len(data) > 0 {
		r, size := utf8.DecodeRuneInString(data)
		if r == utf8.RuneError && size == 1 {
			r, offsets = charmap.Windows1252.DecodeByte(data[0]), append(offsets, text.Len())
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String(), offsets
}

// utf16Order recognises UTF-16 by its mark, or by the zero halves of its first two characters.
func utf16Order(data []byte) (order unicode.Endianness, ok bool) {
	zeroAt := func(half int) bool {
		return len(data) >= signatureSize && data[half] == 0 && data[half+2] == 0 &&
			data[1-half] != 0 && data[3-half] != 0
	}
	switch {
	case bytes.HasPrefix(data, []byte{0xFF, 0xFE}), zeroAt(1):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(data, []byte{0xFE, 0xFF}), zeroAt(0):
		return unicode.BigEndian, true
	}
	return order, false
}

// looksBinary lets stray control characters through, so that the lexer can point at them: a few
// in any file, and any number in one that is good UTF-8 and has next to no NULs.
func looksBinary(text string, isUTF8 bool) bool {
	const sampleSize, tolerated, toleratedNuls = 4096, 8, 2
	sample := text[:min(len(text), sampleSize)]
	if isUTF8 && strings.Count(sample, "\x00") <= toleratedNuls {
		return false
	}
	controls := 0
	for i := range len(sample) {
		if c := sample[i]; c < ' ' && (c < '\t' || c > '\r') {
			controls++
		}
	}
	return controls > tolerated && controls > len(sample)/16
}

// normaliseNewlines takes a lone CR as a line end only in a file that has no LF.
func normaliseNewlines(text string) string {
	if !strings.Contains(text, "\n") {
		return strings.ReplaceAll(text, "\r", "\n")
	}
	return strings.ReplaceAll(text, "\r\n", "\n")
}
