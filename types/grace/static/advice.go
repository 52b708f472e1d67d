package static

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
	names "github.com/sem-lang/sem/types/grace"
)

// For the mistakes that beginners make, a message ends with what to do. No verdict depends on these functions, each of
// which returns "" if it has nothing to say.

// adviceOnPhrase is for a phrase whose type does not conform to the one that is wanted.
func (c *checker) adviceOnPhrase(phrase source.Located, t, wanted *Type) string {
	return cmp.Or(c.adviceOnIf(phrase, wanted), c.adviceOnBlock(t, wanted), c.adviceOnCollection(t, wanted))
}

func (c *checker) adviceOnIf(phrase source.Located, wanted *Type) string {
	e, isRequest := phrase.(*ast.Request)
	if !isRequest || e.Receiver != nil || c.family(e) != names.IfFamily {
		return ""
	}
	if _, otherwise := middleAndLast(e, "else(_)"); otherwise != nil || !c.derive(c.standard("Done"), wanted).failed {
		return ""
	}
	return "; an if with no else part may give done"
}

func (c *checker) adviceOnBlock(t, wanted *Type) string {
	isApply := func(name string) bool { return name == "apply" || strings.HasPrefix(name, "apply(") }
	methods := c.methods(wanted)
	i := slices.IndexFunc(methods, isApply)
	switch {
	case i < 0 || c.lookUp(t, methods[i]) != nil:
		return ""
	case t.kind == blockKind:
		return "; the block must have " + source.Count(strings.Count(methods[i], "_"), "parameter")
	}
	return "; a block is needed here, in braces"
}

// adviceOnCollection is for a collection whose elements would do, but which is of another kind or type of element.
func (c *checker) adviceOnCollection(t, wanted *Type) string {
	isWanted := func(name string) bool { return wanted.site == c.standard(name, unknown).site }
	kinds := []string{"List", "Set", "Sequence", "Sequenceable", "Enumerable", "Collection"}
	i := slices.IndexFunc(kinds, isWanted)
	if i < 0 || c.lookUp(t, "do(_)") == nil || c.derive(c.element(t), c.element(wanted)).failed {
		return ""
	}
	factory := "list"
	if kinds[i] == "Set" {
		factory = "set"
	}
	return fmt.Sprintf("; %s⟦%s⟧(…) makes a copy that has that type", factory, c.element(wanted))
}

// adviceOnTypeArguments is for a request that has the wrong number of them.
func (c *checker) adviceOnTypeArguments(receiver *Type) string {
	factory := c.standard("Factory", unknown, unknown).site
	if !slices.ContainsFunc(c.components(receiver), func(t *Type) bool { return t.site == factory }) {
		return ""
	}
	return "; they go after the factory's name, as in list⟦Number⟧.empty"
}

// adviceOnMethod says why a type lacks a method, if there is a reason beyond that.
func (c *checker) adviceOnMethod(t *Type, name string) string {
	var hidden *names.Declaration
	if t.kind == objectKind {
		hidden = c.Attribute(t.site.object, name)
	}
	switch {
	case hidden != nil && hidden.Kind == names.Alias:
		return "; an alias is always confidential, but a public method may request it"
	case hidden != nil:
		return "; it is confidential, and the annotation public would show it"
	case t.kind == variableKind && len(t.site.conditions) == 0:
		return "; a type parameter has only the methods of Object, unless a where clause gives it more"
	}
	return ""
}
