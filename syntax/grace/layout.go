package grace

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax"
	"github.com/sem-lang/sem/syntax/source"
)

// unknown is the indentation of a code block none of whose lines has been seen.
const unknown = -1

// A codeBlock is the module, or the text between two braces.
type codeBlock struct {
	brace     syntax.Token
	outside   int // the indentation of the statement that holds the opening brace
	braceLine int // that of the line that holds it, which is greater if the statement is continued
	body      int // that of its own statements
	continued int // that of the last line, if that continued a statement
	brackets  int // how many other brackets are open in it
}

// A layout applies the specification's layout rules. It finds the line breaks that separate statements,
// and checks that indentation agrees with the braces.
type layout struct {
	tokens    syntax.Tokens
	blocks    []codeBlock
	line      int  // the indentation of the current line
	lineStart int  // the offset of its first token
	unclosed  int  // how many more opening braces the file has than closing ones
	broken    bool // there has been an error, after which others could be its consequences
}

func layOut(tokens syntax.Tokens) syntax.Tokens {
	l := &layout{blocks: []codeBlock{{outside: unknown}}, unclosed: surplus(tokens)}
	if len(tokens) > 0 {
		lines := strings.Count(tokens[0].Through(tokens[len(tokens)-1]).Source(), "\n")
		l.tokens = make(syntax.Tokens, 0, len(tokens)+min(lines, len(tokens))) // A line may add a Newline.
	}
	end := 0
	for i, token := range tokens {
		indentation, first := indentationOf(token, end)
		if first {
			l.supplyOpeningBrace(tokens, i, indentation)
			l.startLine(token, indentation)
		}
		l.add(token, first)
		end = token.End
	}
	return l.tokens
}

func surplus(tokens syntax.Tokens) (braces int) {
	for _, token := range tokens {
		if is(token, "{") {
			braces++
		} else if is(token, "}") {
			braces--
		}
	}
	return braces
}

// indentationOf measures the space before a token, if it is the first of its line.
func indentationOf(token syntax.Token, previousEnd int) (indentation int, first bool) {
	gap := token.File.Text[previousEnd:token.Start]
	if i := strings.LastIndexAny(gap, lineBreaks); i >= 0 {
		return utf8.RuneCountInString(gap[i:]) - 1, true
	}
	return utf8.RuneCountInString(gap), previousEnd == 0
}

func (l *layout) block() *codeBlock { return &l.blocks[len(l.blocks)-1] }

func (l *layout) startLine(first syntax.Token, indentation int) {
	change := indentation - l.line
	l.line, l.lineStart = indentation, first.Start
	l.broken = l.broken || first.Kind == syntax.Invalid && first.Text == "\t"
	if len(l.tokens) == 0 {
		l.require(indentation == 0, first, "the first line of a module must not be indented")
		l.block().body = indentation
		return
	}
	l.supplyMissingBraces(first)
	l.require(change != 1 && change != -1, first,
		"the indentation changes by one space here; change it by two or more, or not at all")
	switch block := l.block(); {
	case is(first, "}"):
		l.closingLine(first)
	case block.body == unknown:
		l.firstLine(first)
	case indentation > block.body:
		l.continuationLine(first)
	default:
		l.statementLine(first)
	}
}

// closingLine starts with a brace, which must line up with the line or the statement that opened it.
func (l *layout) closingLine(brace syntax.Token) {
	if len(l.blocks) > 1 {
		block := l.block()
		l.requireFor(block, block.outside <= l.line && l.line <= block.braceLine, brace,
			"this } must be indented as much as line %d, which holds its {")
	}
}

// firstLine sets the indentation of a code block. It may go on with a phrase begun after the brace.
func (l *layout) firstLine(first syntax.Token) {
	block := l.block()
	l.requireFor(block, l.line > block.outside, first,
		"this line is inside the { of line %d, so it must be indented more than that line")
	block.body = l.line
	last := l.tokens[len(l.tokens)-1]
	unfinished := block.brackets > 0 || last.Kind == operator || is(last, ",", ":", ":=", "=", ".")
	if !unfinished && first.Kind != operator && !is(first, ".", "→") {
		l.separate(first)
	}
}

func (l *layout) continuationLine(first syntax.Token) {
	block := l.block()
	l.require(l.line >= block.continued || block.brackets > 0, first,
		"this line is indented less than the one before, but more than the statement that both continue")
	if block.brackets == 0 {
		block.continued = l.line
	}
}

func (l *layout) statementLine(first syntax.Token) {
	block := l.block()
	l.requireFor(block, l.line == block.body, first,
		"this line must be indented like the lines before it, since the { of line %d is still open")
	block.continued = 0
	l.separate(first)
}

// separate makes a line break a separator, unless it is just inside a bracket.
func (l *layout) separate(next syntax.Token) {
	if last := l.tokens[len(l.tokens)-1]; !opens(last) && !closes(next) {
		end := last.Span
		end.Start = end.End
		l.tokens = append(l.tokens, syntax.Token{Span: end, Kind: newline})
		l.block().brackets = 0
	}
}

// supplyOpeningBrace reports a { that is missing before the line that starts at an index.
// If the program has the matching }, it opens the code block too, so that the one mistake makes one message.
func (l *layout) supplyOpeningBrace(tokens syntax.Tokens, i, indentation int) {
	if i == 0 || l.broken || opens(tokens[i-1]) {
		return
	}
	isClosed := l.unclosed < 0 && indentation > l.line && !is(tokens[i], "{") && awaitsBrace(tokens[i:], l.line)
	if !isClosed && !lacksBlock(l.tokens, len(l.tokens)-1, tokens[i]) {
		return
	}
	last := tokens[i-1]
	after := syntax.Token{Span: source.Span{File: last.File, Start: last.End, End: last.End}, Kind: syntax.Invalid}
	word := source.Abbreviate(last.Source(), 30)
	after.Value = fmt.Sprintf("a { is missing after '%s', at the end of this line", word)
	l.tokens = append(l.tokens, after)
	if isClosed {
		l.unclosed++
		l.add(syntax.Token{Span: after.Span, Kind: syntax.Symbol, Text: "{"}, false)
	}
}

// awaitsBrace reports whether some lines end at a } with a given indentation, which closes nothing that they open.
func awaitsBrace(tokens syntax.Tokens, indentation int) bool {
	for i := 1; i < len(tokens); i++ {
		if next, first := indentationOf(tokens[i], tokens[i-1].End); first && next <= indentation {
			return next == indentation && is(tokens[i], "}") && surplus(tokens[:i]) == 0
		}
	}
	return false
}

// supplyMissingBraces ends the code blocks that the indentation has left, in a file that is short of closing braces.
func (l *layout) supplyMissingBraces(first syntax.Token) {
	for ; l.unclosed > 0 && len(l.blocks) > 1; l.unclosed-- {
		block := l.block()
		if l.line > block.outside || l.line == block.outside && is(first, "}") {
			return
		}
		message := fmt.Sprintf("a } is missing before this line, to close the { of line %d",
			block.brace.Position().Line)
		l.tokens = append(l.tokens, syntax.Token{Span: startOf(first), Kind: syntax.Invalid, Text: "}", Value: message})
		l.blocks = l.blocks[:len(l.blocks)-1]
	}
}

func (l *layout) add(token syntax.Token, first bool) {
	switch block := l.block(); {
	case is(token, "{"):
		l.openBlock(token)
	case is(token, "}") && len(l.blocks) > 1:
		l.requireFor(block, first || l.line > block.outside || block.brace.Start >= l.lineStart, token,
			"this } closes the { of line %d, so it must start a line of its own")
		l.blocks = l.blocks[:len(l.blocks)-1]
	case opens(token):
		block.brackets++
	case closes(token) && block.brackets > 0:
		block.brackets--
	}
	l.tokens = append(l.tokens, token)
	if first && is(token, "}") {
		l.block().continued = 0
	}
}

func (l *layout) openBlock(brace syntax.Token) {
	outside := l.block().body
	if outside == unknown {
		outside = l.block().outside
	}
	l.blocks = append(l.blocks, codeBlock{brace: brace, outside: outside, braceLine: l.line, body: unknown})
}

func (l *layout) require(holds bool, at syntax.Token, message string) {
	if !holds && !l.broken {
		l.broken = true
		l.tokens = append(l.tokens, syntax.Token{Span: at.Span, Kind: syntax.Invalid, Value: message})
	}
}

// requireFor is require, with a message that names the line of a block's opening brace.
func (l *layout) requireFor(block *codeBlock, holds bool, at syntax.Token, format string) {
	if !holds && !l.broken {
		l.require(false, at, fmt.Sprintf(format, block.brace.Position().Line))
	}
}
