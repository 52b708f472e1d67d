package grace

import (
	"slices"
	"strings"

	"github.com/sem-lang/sem/spec"
	ast "github.com/sem-lang/sem/syntax/grace"
)

// The annotations that are not about visibility.
const (
	abstract   = "abstract"
	required   = "required"
	override   = "override"
	annotation = "annotation"
)

var coreAnnotations = []string{
	ast.Public, ast.Confidential, ast.Readable, ast.Writable, abstract, required, override, annotation,
}

// annotations derives Γ ⊢ is a for each label. A core one has no step, since desugaring gives one to every attribute.
func (c *checker) annotations(labels ast.Annotations) {
	for _, label := range labels {
		if isUserDefined(label) {
			c.label(label)
		}
	}
}

var annotationRule = spec.Declare("grace/type/Annotation", `
	core(a) or label(resolve(Γ, a))
	---
	Γ ⊢ is a

	An annotation is a label, and its arguments are never evaluated.
	See: Grace specification, Annotations`)

func (c *checker) label(a *ast.Annotation) {
	step := c.Apply(annotationRule, a)
	target, _ := c.lookUp(a.Name, c.scope)
	if target.Declaration == nil || !annotationsOf(target.Node).Has(annotation) {
		c.Fail(a, "%s is not an annotation%s", a.Name, c.annotationHint(a.Name))
	}
	step.Done()
}

func (c *checker) annotationHint(name string) string {
	if strings.EqualFold(name, "private") || strings.EqualFold(name, "protected") {
		return "; did you mean confidential?"
	}
	return c.Suggest(name, slices.Values(coreAnnotations))
}

func isUserDefined(label *ast.Annotation) bool { return !slices.Contains(coreAnnotations, label.Name) }

// isMarker is marker(a₁, …, aₘ).
func isMarker(labels ast.Annotations) bool {
	return labels.Has(required, abstract, annotation) || slices.ContainsFunc(labels, isUserDefined)
}

func annotationsOf(statement ast.Statement) ast.Annotations {
	switch s := statement.(type) {
	case *ast.Variable:
		return s.Annotations
	case *ast.Method:
		return s.Annotations
	}
	return nil
}
