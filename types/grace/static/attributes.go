package static

import (
	ast "github.com/sem-lang/sem/syntax/grace"
	names "github.com/sem-lang/sem/types/grace"
)

// instance returns the public type of an object, as the code inside it sees that.
func (u *universe) instance(o *names.Object) *Type {
	if u.objectSites[o] == nil {
		u.objectSites[o] = &site{object: o}
	}
	return u.build(objectKind, u.objectSites[o], u.objectSites[o].variables...)
}

func (u *universe) interior(object *Type) *Type {
	return u.build(interiorKind, object.site, object.parts...)
}

// within replaces Self by the type of an object.
func (u *universe) within(o *names.Object, t *Type) *Type {
	return u.substitute(t, substitution{self: u.instance(o)})
}

// An attribute is a declaration, with the type of the object that declares it.
// That type says what the type parameters around the declaration stand for.
type attribute struct {
	*names.Declaration
	owner *Type
}

// attribute follows a name through an object's parents and aliases. Its declaration is nil if the object lacks it.
func (u *universe) attribute(object *Type, name string) attribute {
	o := object.site.object
	d := u.Attribute(o, name)
	if d == nil {
		return attribute{}
	}
	for _, parent := range o.Parents {
		if d.Owner() != o && u.Offered(parent, name) == d {
			return u.attribute(u.parentOf(object, parent), name)
		}
		for _, alias := range parent.Aliases {
			if alias.New.Name.Span == d.At() && parent.Object != nil {
				return u.attribute(u.parentOf(object, parent), alias.Old.Name.Text)
			}
		}
	}
	return attribute{d, object}
}

// parentOf returns the type of one of an object's parents, with the type arguments of its clause.
func (u *universe) parentOf(object *Type, parent *names.Parent) *Type {
	if t := u.manifest(parent.Parent); t != unknown && t.site.object == parent.Object {
		return u.substitute(t, object.arguments())
	}
	at := u.instance(parent.Object).site
	return u.build(objectKind, at, orUnknowns(nil, len(at.variables))...)
}

// attributeSignature gives nil if the object has no such attribute, or hides it.
func (u *universe) attributeSignature(object *Type, name string) *signature {
	if d := u.Attribute(object.site.object, name); d == nil || !d.Public && object.kind != interiorKind {
		return nil
	}
	return u.declaredIn(object, name)
}

// declaredIn gives the signature of one of an object's attributes. A method that several parents require, and nothing
// supplies, must serve them all.
func (u *universe) declaredIn(object *Type, name string) *signature {
	o := object.site.object
	s := u.declared(u.attribute(object, name))
	if d := u.Attribute(o, name); !d.Required || d.Owner() == o {
		return s
	}
	for _, parent := range o.Parents {
		if u.Offered(parent, name) != nil {
			s = u.both(s, u.lookUp(u.interior(u.parentOf(object, parent)), name))
		}
	}
	return s
}

// declared gives the signature that an attribute's annotations spell out.
func (u *universe) declared(a attribute) *signature {
	if u.isReusedFromStandard(a.Declaration) {
		if s := u.lookUp(u.standard("Reused"), a.Name); s != nil {
			return s
		}
	}
	if u.isStandard(a.Declaration, "None") {
		return &signature{result: u.standard("Type", none)}
	}
	arguments := a.owner.arguments()
	switch text := u.read(u.description(a.Declaration)).(type) {
	case *ast.Method:
		return u.heading(text.Signature, arguments)
	case *ast.Variable:
		return u.accessor(a.Name, u.substitute(u.denote(text.Type), arguments))
	case *ast.Import:
		if text.Type != nil {
			return &signature{result: u.denote(text.Type)}
		}
		return &signature{result: u.instance(a.Module.Object)}
	case *ast.TypeDeclaration:
		s := u.generic(text.Generics, arguments)
		at := u.sites[text]
		s.result = u.substitute(u.typeOfType(u.build(namedKind, at, at.variables...)), arguments)
		return s
	}
	return vague(a.Name, unknown)
}

// accessor gives the signature of a variable's reader or writer.
func (u *universe) accessor(name string, t *Type) *signature {
	if _, writes := ast.Assignee(name); writes {
		return &signature{parameters: []*Type{t}, result: u.standard("Done")}
	}
	return &signature{result: t}
}

// typeOfType gives the type of the object that stands for a type while the program runs.
func (u *universe) typeOfType(t *Type) *Type {
	if member := u.sole(t); len(u.members(t)) == 1 && member.kind != variableKind {
		return u.standard("Interface", t)
	}
	return u.standard("Type", t)
}

// referent finds what a request reaches, if the text alone says. The owner of a parameter or a temporary is the object
// around it.
func (u *universe) referent(e *ast.Request) attribute {
	if e.Receiver != nil {
		if receiver := u.manifest(e.Receiver); receiver != unknown {
			return u.attribute(receiver, e.Name.Text)
		}
		return attribute{}
	}
	switch target := u.Targets[e]; {
	case target.Declaration == nil:
		return attribute{}
	case target.Holder == nil:
		return attribute{target.Declaration, u.instance(target.Owner())}
	default:
		return u.attribute(u.instance(target.Holder), target.Name)
	}
}

// manifest gives the type of the object constructor that imports, defs and methods lead to, or else Unknown.
// It ignores the annotations on the way. A parent brings in all its attributes, and a path reaches the types that an
// object declares, whatever type the object has been given.
func (u *universe) manifest(expr ast.Expr) *Type {
	if u.manifests[expr] == nil {
		u.manifests[expr] = unknown // for a def that is defined by itself
		u.manifests[expr] = u.findManifest(expr)
	}
	return u.manifests[expr]
}

func (u *universe) findManifest(expr ast.Expr) *Type {
	e, isRequest := expr.(*ast.Request)
	if !isRequest {
		if o := u.Objects[expr]; o != nil {
			return u.instance(o)
		}
		return unknown
	}
	a := u.referent(e)
	if a.Declaration == nil {
		return unknown
	}
	arguments := a.owner.arguments()
	switch text := u.read(a.Declaration).(type) {
	case *ast.Import:
		return u.instance(a.Module.Object)
	case *ast.Variable:
		if text.Constant {
			return u.substitute(u.manifest(text.Value), arguments)
		}
	case *ast.Method:
		own := text.Signature.TypeParameters
		for i, argument := range orUnknowns(u.denoteAll(e.TypeArguments), len(own)) {
			arguments[u.typeParameters[own[i].Span]] = u.substitute(argument, substitution{self: unknown})
		}
		return u.substitute(u.manifest(names.Result(text)), arguments)
	}
	return unknown
}
