package grace

import (
	"fmt"

	"github.com/sem-lang/sem/syntax"
	ast "github.com/sem-lang/sem/syntax/grace"
	"github.com/sem-lang/sem/syntax/source"
)

// A manifest is the object that an expression is known to give.
// If there is none, the reason says why. If the reason is empty too, another rule reports the mistake.
type manifest struct {
	object *Object
	stale  string // why the object is not a fresh one
	reason string
}

func notManifest(format string, args ...any) manifest {
	return manifest{reason: fmt.Sprintf(format, args...)}
}

// freshObject finds the object that a clause brings in, or else what is wrong with the clause.
func (p *Checked) freshObject(parent *Parent) (*Object, string) {
	m := p.manifest(parent.Parent, parent.scope)
	switch {
	case m.object == nil && m.reason == "":
		return nil, ""
	case m.object == nil:
		return nil, "a parent's attributes must be known before the program runs, but " + m.reason
	case m.stale != "":
		return nil, "a parent must be a fresh object, such as a class or a trait makes, but " + m.stale
	}
	p.compose(m.object)
	if m.object.composed != ended {
		return nil, fmt.Sprintf("%s is among its own ancestors", source.Phrase(parent.Parent))
	}
	return m.object, ""
}

func (p *Checked) manifest(expr ast.Expr, in *scope) manifest {
	const existing = "%s exists already"
	switch e := expr.(type) {
	case *ast.Object:
		return manifest{object: p.objectOf(e, in)}
	case *ast.Self:
		return manifest{object: in.object(0), stale: fmt.Sprintf(existing, "self")}
	case *ast.Outer:
		return manifest{object: in.object(e.Depth), stale: fmt.Sprintf(existing, "outer")}
	case *ast.Request:
		return p.manifestRequest(e, in)
	}
	return notManifest("%s is not made by an object constructor", source.Phrase(expr))
}

func (p *Checked) manifestRequest(e *ast.Request, in *scope) manifest {
	if e.Receiver == nil {
		target, _ := p.lookUp(e.Name.Text, in)
		return p.yields(target.Declaration)
	}
	receiver := p.manifest(e.Receiver, in)
	if receiver.object == nil {
		return receiver
	}
	d := p.Attribute(receiver.object, e.Name.Text)
	if d == nil && !receiver.object.incomplete() {
		return notManifest("%s has no method %s", source.Phrase(e.Receiver), e.Name)
	}
	return p.yields(d)
}

// yields finds the object that a request for a declaration gives.
func (p *Checked) yields(d *Declaration) manifest {
	if d == nil {
		return manifest{}
	}
	if d.yield == nil {
		d.yield = new(notManifest("%s is defined by itself", d.Name))
		*d.yield = p.findYield(d)
	}
	return *d.yield
}

func (p *Checked) findYield(d *Declaration) manifest {
	switch s := p.node(d).(type) {
	case *ast.Method:
		return p.methodYield(d, s)
	case *ast.Import:
		if d.Module == nil {
			return manifest{}
		}
		return manifest{object: d.Module.Object, stale: d.Name + " is a module"}
	case *ast.Variable:
		if s.Constant && s.Value != nil {
			m := p.manifest(s.Value, d.scope)
			m.stale = d.Name + " is a def, which gives the same object every time"
			return m
		}
	}
	if d.Kind == Alias {
		p.compose(d.scope.self)
		return p.yields(d.original)
	}
	return notManifest("%s is a %s", d.Name, d.Kind)
}

// methodYield makes a method fresh if it ends by requesting a fresh one.
func (p *Checked) methodYield(d *Declaration, method *ast.Method) manifest {
	result := Result(method)
	if result == nil || returnsEarly(method) {
		return notManifest("the method %s does not always end in an object constructor", d.Name)
	}
	m := p.manifest(result, p.methodScope(method, d.scope))
	switch {
	case m.object == nil && !method.InUserCode():
		return notManifest("the library's %s is not a class or a trait", d.Name)
	case method.Once, d.InLibrary() && !d.Fresh:
		m.stale = d.Name + " does not make a new object for its heir"
	case m.object != nil && m.stale == "":
		d.Fresh = true
	}
	return m
}

// Result returns the expression that a method's last statement gives or returns, or nil.
func Result(method *ast.Method) ast.Expr {
	if len(method.Body) == 0 {
		return nil
	}
	switch last := method.Body[len(method.Body)-1].(type) {
	case *ast.Return:
		return last.Value
	case ast.Expr:
		return last
	}
	return nil
}

// returnsEarly reports whether a method has a return other than its last statement.
func returnsEarly(method *ast.Method) (found bool) {
	syntax.Walk(method, func(node syntax.Node) bool {
		switch n := node.(type) {
		case *ast.Return:
			found = found || n != method.Body[max(0, len(method.Body)-1)]
		case *ast.Object, *ast.Signature:
			return false
		}
		return !found
	})
	return found
}

// object returns the object so many levels out, or nil if there is none or it does not exist yet.
func (s *scope) object(levels int) *Object {
	o := s.self
	for ; o != nil && levels > 0; levels-- {
		o = o.around(s.self.Module)
	}
	if o == nil || s.awaits(o) {
		return nil
	}
	return o
}

// around returns the object that outer denotes in this one, as seen from a module. Around that module is its dialect,
// and around the dialect is nothing.
func (o *Object) around(module *Module) *Object {
	switch dialect := module.Dialect; {
	case o != module.Object || dialect == nil:
		return o.Outer
	case dialect.onlyChecks():
		return dialect.Dialect.Object
	default:
		return dialect.Object
	}
}

// onlyChecks reports whether a dialect is one of the library that declares nothing, such as staticTypes. It stands for
// standard, so that a program runs in it as it does there.
func (m *Module) onlyChecks() bool {
	return m.library && len(m.Object.scope.names) == 0 && len(m.Object.Parents) == 0
}

// awaits reports whether the scope lies in a parent expression of the object.
func (s *scope) awaits(o *Object) bool {
	for ; s != nil; s = s.outer {
		if s.self == o {
			for !s.isObject && !s.unborn {
				s = s.outer
			}
			return s.unborn
		}
	}
	return false
}
