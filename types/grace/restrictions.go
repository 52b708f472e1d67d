package grace

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// A restriction is one thing that the checker of a dialect demands of each phrase.
type restriction func(*checker, syntax.Node)

// restrictionsOf lists the restrictions of a dialect of the library.
func restrictionsOf(dialect string) []restriction {
	switch dialect {
	case "requireTypes":
		return []restriction{(*checker).requireTypes, (*checker).requireTypedConstants}
	case "beginningStudent":
		return []restriction{
			(*checker).requireTypes, (*checker).refuseBrackets, (*checker).requireCase, (*checker).requirePurpose,
		}
	}
	return nil
}

func (c *checker) restrictions(m *Module) {
	if m.Dialect == nil || !m.Dialect.library {
		return
	}
	for _, restrict := range restrictionsOf(m.Dialect.Name) {
		syntax.Walk(m.Tree, func(node syntax.Node) bool {
			restrict(c, node)
			return true
		})
	}
}

// requireTypes demands the type of each var, parameter and result. A trait needs none, nor does _.
func (c *checker) requireTypes(node syntax.Node) {
	switch n := node.(type) {
	case *ast.Variable:
		if !n.Constant {
			c.requireType(n.Name, n.Type, Variable)
		}
	case *ast.Block:
		c.requireTypedParameters(n.Parameters)
	case *ast.Method:
		c.requireTypedParameters(n.Signature.Parameters)
		body := classBody(n)
		c.Require(n.Signature.Result != nil || body != nil && body.Trait, n.Signature.Name,
			"this dialect requires a type for the result of %s; write → and a type, such as Done, after its heading",
			n.Signature.Name)
	}
}

func (c *checker) requireTypedConstants(node syntax.Node) {
	if v, ok := node.(*ast.Variable); ok && v.Constant {
		c.requireType(v.Name, v.Type, Constant)
	}
}

func (c *checker) requireTypedParameters(parameters []*ast.Parameter) {
	for _, parameter := range parameters {
		c.requireType(parameter.Name, parameter.Type, Parameter)
	}
}

func (c *checker) requireType(name syntax.Name, annotation ast.Expr, kind Kind) {
	c.Require(annotation != nil || name.Text == ast.Wildcard, name,
		"this dialect requires a type for the %s %s, as in %[2]s: Number", kind, name)
}

// classBody returns the constructor of a method that was written as a class or a trait, or nil.
func classBody(m *ast.Method) *ast.Object {
	if body, ok := Result(m).(*ast.Object); ok && body.Span == m.Span {
		return body
	}
	return nil
}

func (c *checker) refuseBrackets(node syntax.Node) {
	if e, ok := node.(*ast.Sequence); ok {
		c.Fail(e, "this dialect has no square brackets; write list(a, b), sequence(a, b) or list.empty")
	}
}

// requireCase demands that the names of types start with a capital letter, and that no others do.
func (c *checker) requireCase(node syntax.Node) {
	initial := func(name syntax.Name) rune {
		first, _ := utf8.DecodeRuneInString(name.Text)
		return first
	}
	requireLower := func(name syntax.Name) {
		c.Require(!unicode.IsUpper(initial(name)), name,
			"in this dialect only a type starts with a capital letter, so %s must not", name)
	}
	switch n := node.(type) {
	case *ast.Variable:
		requireLower(n.Name)
	case *ast.Parameter:
		requireLower(n.Name)
	case *ast.Signature:
		requireLower(n.Name)
	case *ast.TypeDeclaration:
		c.Require(!unicode.IsLower(initial(n.Name)), n.Name,
			"in this dialect a type starts with a capital letter, so %s must", n.Name)
	}
}

// requirePurpose demands a comment on each method. Whether it explains a parameter can only be guessed.
func (c *checker) requirePurpose(node syntax.Node) {
	m, ok := node.(*ast.Method)
	if !ok || classBody(m) != nil {
		return
	}
	name, words := m.Signature.Name, strings.FieldsFunc(purposeOf(m), isNotInName)
	if len(words) == 0 {
		c.Fail(name, "this dialect requires a purpose statement: a comment that says what %s does", name)
		return
	}
	for _, parameter := range m.Signature.Parameters {
		if parameter.Name.Text != ast.Wildcard && !slices.Contains(words, parameter.Name.Text) {
			c.Warn(parameter.Name, "the purpose statement of %s should say what %s is for", name, parameter.Name)
		}
	}
}

func isNotInName(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }

// purposeOf gathers the comments on the lines just above a method, between its heading and its first statement,
// and at the end of its last line.
func purposeOf(m *ast.Method) string {
	text, bodyStart := m.File.Text, m.End
	if len(m.Body) > 0 {
		bodyStart = m.Body[0].Where().Start
	}
	var comments []string
	for above := text[:strings.LastIndexByte(text[:m.Start], '\n')+1]; above != ""; {
		start := strings.LastIndexByte(above[:len(above)-1], '\n') + 1
		if !strings.HasPrefix(strings.TrimSpace(above[start:]), "//") {
			break
		}
		comments, above = append(comments, above[start:]), above[:start]
	}
	after, _, _ := strings.Cut(text[m.End:], "\n")
	for line := range strings.Lines(text[m.Start:bodyStart] + "\n" + after) {
		_, comment, _ := strings.Cut(line, "//")
		comments = append(comments, comment)
	}
	return strings.Join(comments, " ")
}
