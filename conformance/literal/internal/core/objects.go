package core

import (
	"slices"
	"strconv"

	"github.com/sem-lang/sem/conformance/literal/internal/notation"
	"github.com/sem-lang/sem/conformance/literal/internal/term"
	ast "github.com/sem-lang/sem/syntax/core"
)

func declareObjects(n *notation.Notation) {
	n.View(Terms, "template N {R₁; …; Rₙ; D}", "", notation.Fn1(splitMembers))
	n.View(reuses, "reuse e A", "", partsOf(reuse))
	n.Condition("is-template(v)", "The value v is a template.",
		notation.Fn1(func(v term.Term) term.Bool { return v.Sort() == templates }))
	n.Condition("T ∈ layers(T′)",
		"T is a layer of T′. The layers of a template, oldest first, are those of each template that it reuses, in "+
			"order, and then itself.",
		notation.Fn2(hasLayer))
	n.Function(fieldList.Sort(), "fields(T)",
		"The fields that T's layers declare, oldest first, with their defaults. A name that comes again adds nothing.",
		notation.Fn1(fieldsOf))
	n.Function(initialiserList.Sort(), "initialisers(T)",
		"The initialisers of T's layers, oldest first, each closed over the environment of its layer.",
		notation.Fn1(initialisersOf))
	n.Function(term.Locations, "field(v, x)", "The location of the field x, if v is an object that has one.",
		notation.Fn2(fieldOf))
	n.Function(templates, "template-of(v, σ)",
		"An object's own template. For another value, the one that σ has for values of its kind, if there is one.",
		notation.Fn2(templateOf))
	n.Function(foundMethods, "lookup(T, m)",
		"The method that answers m in T, as defined below. A λ is closed over the environment of its layer.",
		notation.Fn3(func(p *program, t *term.Node, m term.Name) term.Term { return p.lookUp(t, m).method }))
	n.Condition("public(T, m)", "That method exists, and is not confidential.", notation.Fn3((*program).isPublic))
}

func splitMembers(t term.Term) term.Term {
	parts, ok := template.Parts(t)
	if !ok {
		return nil
	}
	members, reused := parts[1].(term.List), 0
	for reused < len(members) && members[reused].Sort() == reuses {
		reused++
	}
	return term.List{parts[0], members[:reused], members[reused:]}
}

// A layer is a template, taken apart.
type layer struct {
	identity     term.Term
	name         term.Term
	parents      term.List
	declarations term.List
	environment  term.Term
}

func layerOf(t term.Term) layer {
	parts, _ := templateValue.Parts(t)
	return layer{parts[0], parts[1], parts[2].(term.List), parts[3].(term.List), parts[4]}
}

// parentOf returns the template that is reused, with its aliases and exclusions.
func parentOf(parent term.Term) (*term.Node, term.List) {
	parts := parent.(*term.Node).Parts
	return parts[0].(*term.Node), parts[1].(term.List)
}

func layers(t term.Term) (all []layer) {
	own := layerOf(t)
	for _, parent := range own.parents {
		reused, _ := parentOf(parent)
		all = append(all, layers(reused)...)
	}
	return append(all, own)
}

func hasLayer(wanted, t term.Term) term.Bool {
	identity := layerOf(wanted).identity
	return term.Bool(slices.ContainsFunc(layers(t), func(l layer) bool { return l.identity == identity }))
}

// close makes a function of one of the layer's λs. No term can get hold of it, so it needs no identity of its own.
func (l layer) close(function term.Term) *term.Node {
	if library, ok := function.(*deferred); ok {
		function = library.load()
	}
	parts, _ := lambda.Parts(function)
	return closure.Of(l.identity, parts[0], parts[1], l.environment)
}

func fieldsOf(t term.Term) term.Term {
	var fields term.List
	seen := map[term.Term]bool{}
	for _, l := range layers(t) {
		for _, declaration := range l.declarations {
			if parts, ok := fieldDeclaration.Parts(declaration); ok && !seen[parts[0]] {
				seen[parts[0]] = true
				fields = append(fields, fieldDefault.Of(parts...))
			}
		}
	}
	return fieldList.Of(fields)
}

func initialisersOf(t term.Term) term.Term {
	var all term.List
	for _, l := range layers(t) {
		for _, declaration := range l.declarations {
			if parts, ok := initialiser.Parts(declaration); ok {
				all = append(all, l.close(parts[0]))
			}
		}
	}
	return initialiserList.Of(all)
}

func fieldOf(v term.Term, x term.Name) term.Term {
	if parts, ok := object.Parts(v); ok {
		return parts[2].(*term.Map).Get(x)
	}
	return nil
}

func templateOf(v term.Term, store *term.Map) term.Term {
	if parts, ok := object.Parts(v); ok {
		return parts[1]
	}
	return store.Get(kindOf(v))
}

// kindOf returns the key under which a store has the template for a value that is no object.
func kindOf(v term.Term) term.Name {
	kind := "template for each " + v.Sort().Name
	if v.Sort() == functions {
		kind += " of arity " + strconv.Itoa(int(arity(v.(*term.Node))))
	}
	return term.Name(kind)
}

// A candidate is a method of some layer. It is the zero value if there is none.
type candidate struct {
	method         term.Term
	priority       ast.Priority
	isConfidential bool
}

type methodKey struct {
	template *term.Node
	name     term.Name
}

func (p *program) isPublic(t *term.Node, m term.Name) term.Bool {
	c := p.lookUp(t, m)
	return term.Bool(c.method != nil && !c.isConfidential)
}

func (p *program) lookUp(t *term.Node, m term.Name) candidate {
	c, known := p.found[methodKey{t, m}]
	if !known {
		c = p.strongest(layerOf(t), m)
		p.found[methodKey{t, m}] = c
	}
	return c
}

// strongest follows the three clauses of method lookup on the core's page.
func (p *program) strongest(l layer, m term.Name) candidate {
	best := l.own(m)
	if best.method != nil && best.priority == ast.Ordinary {
		return best
	}
	for _, parent := range l.parents {
		reused, changes := parentOf(parent)
		for _, change := range changes {
			names, isAlias := alias.Parts(change)
			if !isAlias || names[0] != term.Term(m) {
				continue
			}
			if old := p.lookUp(reused, names[1].(term.Name)); old.method != nil {
				return candidate{old.method, old.priority, true}
			}
		}
	}
	for _, parent := range slices.Backward(l.parents) {
		reused, changes := parentOf(parent)
		if slices.ContainsFunc(changes, exclude.Of(m).Equal) {
			continue
		}
		if c := p.lookUp(reused, m); c.method != nil && (best.method == nil || c.priority < best.priority) {
			best = c
		}
	}
	return best
}

// own returns the method of a name that the layer itself declares.
func (l layer) own(m term.Name) candidate {
	for _, declaration := range slices.Backward(l.declarations) {
		d, isMethod := methodOf(declaration)
		if !isMethod || d.name != m {
			continue
		}
		if d.method.Sort() == lambdas {
			d.method = l.close(d.method)
			if d.isFresh {
				d.method = freshMethod.Of(d.method)
			}
		}
		return d.candidate
	}
	return candidate{}
}

// A declaredMethod is a method declaration, taken apart. Its method is the body as it is written.
type declaredMethod struct {
	candidate
	name    term.Name
	isFresh bool
}

func methodOf(declaration term.Term) (d declaredMethod, isMethod bool) {
	if declaration.Sort() != methods {
		return d, false
	}
	node := declaration.(*term.Node)
	for ; node.Form != method; node = node.Parts[0].(*term.Node) {
		switch node.Form {
		case confidential:
			d.isConfidential = true
		case fresh:
			d.isFresh = true
		case byDefault:
			d.priority = ast.Default
		case required:
			d.priority = ast.Required
		}
	}
	d.name, d.method = node.Parts[0].(term.Name), node.Parts[1]
	return d, true
}
