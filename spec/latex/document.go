// Package latex typesets rules and text, for pdflatex with the package mathpartir.
//
// What it writes is ASCII and needs only the Computer Modern fonts.
// No character of its input is ever read as a command.
package latex

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/sem-lang/sem/spec"
)

// packages is all that a fragment needs of the preamble. It sets no page geometry.
const packages = `\usepackage{amsmath, amssymb, stmaryrd, mathpartir, xcolor, adjustbox}`

const preamble = `\documentclass[a4paper]{article}
` + packages + `
\usepackage{geometry}
\setlength{\parindent}{0pt}
\definecolor{rule}{HTML}{2A5DB0}
\renewcommand{\RightTirName}[1]{\hbox{\textcolor{rule}{\scshape #1}}}
\newcommand{\code}[1]{\hbox{\ttfamily #1}}
\newcommand{\word}[1]{\textup{#1}}
\newcommand{\codepoint}[1]{{\setlength{\fboxsep}{1pt}\fbox{\tiny\rmfamily U+#1}}}
`

const ruleMacros = `\geometry{margin=22mm}
\newcommand{\entry}[3]{\par\addvspace{4.5ex}\begin{minipage}{\linewidth}\raggedright
  \textcolor{rule}{#1}\quad #2\par\medskip{\centering\fontsize{10}{14}\selectfont
  \adjustbox{max width=\linewidth}{$#3$}\par}}
\newcommand{\lowering}[1]{\medskip{\small\textit{Lowering:} $#1$\par}}
\newcommand{\done}{\end{minipage}\par}
`

// Begin starts a document. The macros and the title are LaTeX.
func Begin(out *bufio.Writer, macros, title string) {
	fmt.Fprintf(out, "%s%s\\begin{document}\n\\section*{%s}\n", preamble, macros, title)
}

// End finishes a document.
func End(out *bufio.Writer) { out.WriteString("\n\\end{document}\n") }

// WriteFragment writes LaTeX that can go into another document as it is. The remarks become comments.
// It writes out this package's macros, since a definition could clash with the host's, or break a frame of beamer.
func WriteFragment(out *bufio.Writer, remarks []string, body string) {
	fmt.Fprintf(out, "%% Put this in the preamble:\n%%   %s\n", packages)
	for _, remark := range remarks {
		fmt.Fprintf(out, "%% %s\n", Prose(remark))
	}
	macros := strings.NewReplacer(
		`\code{`, `\mbox{\ttfamily `, `\word{`, `\textup{`, `\codepoint{`, `\fbox{\tiny\rmfamily U+`)
	out.WriteString(macros.Replace(body))
}

// WriteRuleFragments writes the figures of some rules, as a part of another document.
func WriteRuleFragments(w io.Writer, rules []*spec.Rule) error {
	var body strings.Builder
	for _, rule := range rules {
		fmt.Fprintf(&body, "\\begin{center}\\adjustbox{max width=\\linewidth}{$%s$}\\end{center}\n", inference(rule))
	}
	out := bufio.NewWriter(w)
	WriteFragment(out, nil, body.String())
	return out.Flush()
}

// WriteRules writes a document that shows rules, each with its explanation.
func WriteRules(w io.Writer, title string, rules []*spec.Rule) error {
	out := bufio.NewWriter(w)
	Begin(out, ruleMacros, Prose(title))
	for _, rule := range rules {
		writeRule(out, rule)
	}
	End(out)
	return out.Flush()
}

func writeRule(out *bufio.Writer, rule *spec.Rule) {
	d := rule.Definition()
	sentence := Prose(d.Explanation)
	if d.Reference != "" {
		sentence += ` \textit{(` + Prose(d.Reference) + ")}"
	}
	fmt.Fprintf(out, "\n\\entry{%s}{%s}{\n%s}\n", Code(rule.Name()), sentence, inference(rule))
	if d.Lowering != "" {
		fmt.Fprintf(out, "\\lowering{%s}\n", strings.ReplaceAll(Math(d.Lowering), `\ `, `\ \allowbreak `))
	}
	out.WriteString("\\done\n")
}

// inference typesets a rule for math mode, with its premises in their rows.
func inference(rule *spec.Rule) string {
	d := rule.Definition()
	var rows []string
	for _, row := range d.Premises {
		var premises []string
		for _, premise := range row {
			premises = append(premises, Math(premise))
		}
		rows = append(rows, strings.Join(premises, " \\qquad\n   "))
	}
	return fmt.Sprintf("\\inferrule*[right={%s}, width=100cm]\n  {%s }\n  {%s}",
		Prose(rule.ShortName()), strings.Join(rows, " \\\\\\\\\n   "), Math(d.Conclusion))
}
