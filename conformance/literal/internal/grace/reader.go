package grace

import (
	"fmt"
	"slices"
	"sync"

	"github.com/sem-lang/sem/conformance/literal/internal/term"
	desugar "github.com/sem-lang/sem/desugar/grace"
	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// A reader turns a file into phrases. Its methods return the reading that the static rules use.
type reader struct {
	// others are the further readings.
	others      term.List
	assignments []*ast.Request
	// types has the annotations of the variables of each name.
	types map[string][]*term.Node
}

// libraryPhrases has the phrases of each file of the library, which all programs share.
var libraryPhrases sync.Map

func phrasesOf(file *source.File, edition string) term.List {
	switch {
	case file.Library:
		phrases, isRead := libraryPhrases.Load(file)
		if !isRead {
			phrases, _ = libraryPhrases.LoadOrStore(file, read(file, ast.Current))
		}
		return phrases.(term.List)
	case edition == "2017":
		return read(file, ast.Edition2017)
	}
	return read(file, ast.Current)
}

func read(file *source.File, edition ast.Edition) term.List {
	tree, diagnostics := ast.Parse(file, edition)
	if diagnostics.HasErrors() {
		return nil
	}
	r := &reader{types: map[string][]*term.Node{}}
	r.also(program.Of(r.module(desugar.Desugar(tree))), tree)
	// The check of an assigned value is placed at the assignment.
	for _, e := range r.assignments {
		assignee, _ := ast.Assignee(e.Name.Text)
		for _, annotation := range r.types[assignee] {
			r.others = append(r.others, term.Placed{Node: annotation, At: e.Span})
		}
	}
	return withTypedReadings(tree, r.others)
}

func (r *reader) also(reading *term.Node, phrase source.Located) {
	r.others = append(r.others, reading.From(phrase))
}

func (r *reader) module(m *ast.Module) term.Term {
	body := r.body(m.Body)
	if len(body) > 0 && isA[*ast.Dialect](m.Body[0]) {
		return module.Of(body[0], body[1:]).From(m)
	}
	return module.Of(noDialect, body).From(m)
}

func (r *reader) body(all []ast.Statement) term.List {
	body := term.ListOf(all, r.statement)
	r.others = append(r.others, usesOf(body))
	return body
}

func (r *reader) statement(s ast.Statement) term.Term { return r.spelling(s).From(s) }

func (r *reader) expr(e ast.Expr) term.Term {
	if e == nil {
		return absent
	}
	return r.statement(e)
}

func (r *reader) spelling(statement ast.Statement) *term.Node {
	switch s := statement.(type) {
	case *ast.Dialect:
		return dialect.Of(pathPhrase(s.Path))
	case *ast.Import:
		p, x, annotation := pathPhrase(s.Path), namePhrase(s.Name), r.expr(s.Type)
		r.also(nickname.Of(p, x, annotation), s)
		return annotatedImport.Of(p, x, annotation, labels(s.Annotations))
	case *ast.Variable:
		return r.variable(s)
	case *ast.Method:
		return r.method(s)
	case *ast.TypeDeclaration:
		a, xs, value := namePhrase(s.Name), term.ListOf(s.TypeParameters, namePhrase), r.expr(s.Value)
		r.also(typeCode.Of(a, xs, value), s.Name)
		r.also(onceCode.Of(a), s.Name)
		return typeDeclaration.Of(a, xs, term.ListOf(s.Conditions, r.condition), labels(s.Annotations), value)
	case *ast.Reuse:
		return r.reuse(s)
	case *ast.Return:
		return returnStatement.Of(r.expr(s.Value))
	}
	return r.expression(statement)
}

func (r *reader) expression(expr ast.Statement) *term.Node {
	switch e := expr.(type) {
	case *ast.Request:
		return r.request(e)
	case *ast.Object:
		return r.object(e)
	case *ast.Block:
		return block.Of(term.ListOf(e.Parameters, r.parameter), r.body(e.Body))
	case *ast.Sequence:
		return sequence.Of(term.ListOf(e.Elements, r.expr))
	case *ast.Interface:
		return interfaceLiteral.Of(term.ListOf(e.Signatures, r.signature))
	case *ast.Self:
		return self.Of()
	case *ast.SelfType:
		return selfType.Of()
	case *ast.Outer:
		return outer.Of(slices.Repeat(term.List{term.Name("outer")}, e.Depth))
	case *ast.Ellipsis:
		return ellipsis.Of()
	case *ast.Number, *ast.String, *ast.Boolean, *ast.Unknown:
		return constant.Of(term.Text(e.Where().Source()))
	}
	panic(fmt.Sprintf("no form for %T", expr))
}

func namePhrase(n syntax.Name) term.Term { return name.Of(term.Name(n.Text)).From(n) }

func pathPhrase(s *ast.String) term.Term { return path.Of(term.Text(s.Value)).From(s) }

func labels(all ast.Annotations) term.List {
	return term.ListOf(all, func(a *ast.Annotation) term.Term { return name.Of(term.Name(a.Name)).From(a) })
}

func (r *reader) parameter(p *ast.Parameter) term.Term {
	return parameter.Of(namePhrase(p.Name), r.expr(p.Type))
}

func (r *reader) condition(c *ast.Condition) term.Term {
	return condition.Of(namePhrase(c.Name), r.expr(c.Bound)).From(c)
}

func (r *reader) signature(s *ast.Signature) term.Term {
	return signature.Of(namePhrase(s.Name), term.ListOf(s.TypeParameters, namePhrase),
		term.ListOf(s.Conditions, r.condition), term.ListOf(s.Parameters, r.parameter), r.expr(s.Result)).From(s)
}

func (r *reader) variable(v *ast.Variable) *term.Node {
	kind, x, annotation, value := term.Name("def"), namePhrase(v.Name), r.expr(v.Type), r.expr(v.Value)
	if !v.Constant {
		kind = "var"
		r.types[v.Name.Text] = append(r.types[v.Name.Text], annotation.(*term.Node))
		r.also(writerCode.Of(x, annotation), v.Name)
	}
	r.also(declaration.Of(kind, x, annotation, value), v)
	return annotatedVariable.Of(kind, x, annotation, labels(v.Annotations), value)
}

func (r *reader) method(m *ast.Method) *term.Node {
	heading, body := r.signature(m.Signature), r.body(m.Body)
	parts, _ := signature.Parts(heading)
	f, typeParameters, formals, result := parts[0], parts[1], parts[3], parts[4]
	r.also(methodCode.Of(typeParameters, formals, result, body), m.Signature)
	if m.Once || !m.InUserCode() { // The library makes some of its templates only once.
		r.also(onceCode.Of(f), m.Signature)
	}
	if len(body) > 0 {
		r.initialiser(body[len(body)-1].(*term.Node), result)
	}
	return method.Of(heading, labels(m.Annotations), body)
}

// initialiser reads the last statement of a method as the source of a template, whose object must have a type.
func (r *reader) initialiser(last *term.Node, result term.Term) {
	if parts, ok := returnStatement.Parts(last); ok {
		last = parts[0].(*term.Node)
	}
	if isA[*ast.SelfType](syntaxOf(result)) {
		result = absent
	}
	switch e := syntaxOf(last).(type) {
	case *ast.Object:
		r.also(initialiserCode.Of(last.Parts[len(last.Parts)-1], result), e)
	case *ast.Request:
		r.also(initialiserCode.Of(term.List{}, result), e)
	}
}

func (r *reader) object(e *ast.Object) *term.Node {
	body := r.body(e.Body)
	r.also(object.Of(body), e)
	r.also(freshObject.Of(body), e)
	if e.Trait {
		return trait.Of(body)
	}
	return annotatedObject.Of(labels(e.Annotations), body)
}

func (r *reader) reuse(clause *ast.Reuse) *term.Node {
	parent := r.expr(clause.Parent).(*term.Node)
	r.initialiser(parent, absent)
	all := term.ListOf(clause.Aliases, func(a *ast.Alias) term.Term {
		return alias.Of(namePhrase(a.New.Name), namePhrase(a.Old.Name)).From(a)
	})
	for _, s := range clause.Excludes {
		all = append(all, exclude.Of(namePhrase(s.Name)).From(s))
	}
	r.also(reuse.Of(parent, all), clause)
	if clause.Use {
		return use.Of(parent, all)
	}
	return inherit.Of(parent, all)
}
