// Package message reads the error messages of an implementation that sem knows nothing about.
//
// It finds the line that says what went wrong ([Headline]), and it decides whether two such lines, about two
// programs, report the same thing ([Message.Same]). For that, the words of a line are of two sorts. A fixed word is
// the implementation's own. An incidental word may have been copied from the program, as a name is. Numbers and paths
// are dropped. Two messages are the same if leaving out some incidental words makes them equal. The words are not
// simply removed, because a program may well have a variable named "a" or "type".
package message

import (
	"path"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/internal/lazy"
)

// A Message is the wording of one line, apart from what varies from program to program. The zero Message says nothing.
type Message struct{ words []word }

type word struct {
	text       string
	incidental bool
}

// maxWords bounds the work of comparing two messages.
const maxWords = 60

var (
	token = lazy.Compile(`\pL+|[-+*/%<>=!&|~@^]+|[\[\]{}]`)
	// arguments matches the types of a call, as in f(int, bool).
	arguments = lazy.Compile(`(\pL)\(([^()]*)\)`)
	// noise is a path, a hexadecimal address, or the exit status that follows a headline.
	noise = lazy.Compile(`\S*[/\\][\pL\pN_-]+[/\\.]\S*|\b0x[[:xdigit:]]+|\((exit status|signal:) .*\)$`)
	// quotedPhrase has a blank in it. One quoted keyword or operator is what a parser's message is about.
	quotedPhrase = lazy.Compile("(^|\\s)(?:\"([^\"]* [^\"]*)\"|[`'‘]([^`'’]* [^`'’]*)[`'’])")
)

// Of reads an implementation's message about a program. The program's names are incidental in it, and so are the
// keywords and operators in a list or in a quoted phrase.
func Of(line string, program sem.Source, language string) Message {
	line = quotedPhrase.ReplaceAllString(withoutNoise(line, program), "${1}[${2}${3}]")
	line = arguments.ReplaceAllString(line, "${1}[${2}]")
	inProgram, keywords := tokensOf(program), keywordsOf()[language]
	return parse(line, func(text string, bracketed bool) bool {
		isName := isWord(text) && !keywords[strings.ToLower(text)]
		return isName && inProgram[text] || !isName && bracketed
	})
}

// OfDiagnostic reads sem's own message, so that it stands for the premise that failed, whatever types and operators
// it names.
func OfDiagnostic(d sem.Diagnostic, program sem.Source, language string) Message {
	complaint, _, _ := strings.Cut(d.Message, "; ") // Advice follows.
	inProgram, keywords := tokensOf(program), keywordsOf()[language]
	m := parse(withoutNoise(complaint, program), func(text string, _ bool) bool {
		return inProgram[text] || keywords[text] || !unicode.IsLower([]rune(text)[0])
	})
	m.words = append(m.words, word{text: d.Rule})
	return m
}

// Verbatim makes a message that is the same as no other text.
func Verbatim(text string) Message { return Message{[]word{{text: text}}} }

// withoutNoise also drops the names of the program's file and of those made from it, such as NAME.s.
func withoutNoise(line string, program sem.Source) string {
	name := path.Base(program.Name)
	pieces := strings.Split(noise.ReplaceAllString(line, " "), strings.TrimSuffix(name, path.Ext(name))+".")
	for i := 1; i < len(pieces); i++ {
		pieces[i] = strings.TrimLeftFunc(pieces[i], unicode.IsLetter)
	}
	return strings.Join(pieces, " ")
}

func parse(line string, isIncidental func(text string, bracketed bool) bool) (m Message) {
	depth := 0
	for _, text := range token.Compiled().FindAllString(line, maxWords) {
		switch text {
		case "[", "{":
			depth++
		case "]", "}":
			depth = max(0, depth-1)
		default:
			m.words = append(m.words, word{text, isIncidental(text, depth > 0)})
		}
	}
	return m
}

func isWord(text string) bool { return unicode.IsLetter([]rune(text)[0]) }

func tokensOf(program sem.Source) map[string]bool {
	tokens := map[string]bool{}
	for _, text := range token.Compiled().FindAll(program.Text, -1) {
		tokens[string(text)] = true
	}
	return tokens
}

// keywordsOf gives, for each language, the words that its grammar quotes, in small letters.
var keywordsOf = sync.OnceValue(func() map[string]map[string]bool {
	quoted, keywords := regexp.MustCompile(`"(\pL+)"`), map[string]map[string]bool{}
	for _, language := range sem.Languages() {
		keywords[language.Name] = map[string]bool{}
		for _, match := range quoted.FindAllStringSubmatch(language.EBNF(), -1) {
			keywords[language.Name][strings.ToLower(match[1])] = true
		}
	}
	return keywords
})

// SaysSomething reports whether the message has a real word that does not come from the program.
func (m Message) SaysSomething() bool { return m.Topic() != "" }

// Topic returns the first two such words, or "" if there is none.
func (m Message) Topic() string {
	const shortest, most = 4, 2
	var topic []string
	for _, w := range m.words {
		if !w.incidental && len(w.text) >= shortest && len(topic) < most {
			topic = append(topic, w.text)
		}
	}
	return strings.Join(topic, " ")
}

// Same reports whether two messages differ only in incidental words.
func (m Message) Same(other Message) bool {
	a, b := m.words, other.words
	var same [maxWords + 2][maxWords + 2]bool // same[i][j] is the answer for a[i:] and b[j:].
	for i := len(a); i >= 0; i-- {
		for j := len(b); j >= 0; j-- {
			moreOfA, moreOfB := i < len(a), j < len(b)
			same[i][j] = !moreOfA && !moreOfB ||
				moreOfA && moreOfB && a[i].text == b[j].text && same[i+1][j+1] ||
				moreOfA && a[i].incidental && same[i+1][j] ||
				moreOfB && b[j].incidental && same[i][j+1]
		}
	}
	return same[0][0]
}
