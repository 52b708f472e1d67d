package core

// The terms for objects.
type (
	// Template makes a value that describes objects. It closes over the environment.
	Template struct {
		Name        string
		Parents     []Reuse // a later one overrides an earlier one
		Fields      []FieldDeclaration
		Methods     []Method
		Initialiser *Lambda // optional; its one parameter is the new object
		// Axioms are steps whose terms are not run. A trace of New shows those of every layer before any initialiser.
		Axioms []*Mark
	}

	// New makes an object from a template, and runs the initialisers of all its layers, oldest first.
	New struct{ Template Term }

	// Field reads an object's field.
	Field struct {
		Object Term
		Name   string
	}

	// SetField evaluates Value, then Object, and stores the one in a field of the other. It gives the value.
	SetField struct {
		Object Term
		Name   string
		Value  Term
	}

	// Request asks a receiver to run a method.
	Request struct {
		Receiver  Term
		Name      string
		Arguments []Term

		Via          Term // optional: the layer of the receiver's template to ask; it implies ReceiverLast
		ReceiverLast bool // evaluate the arguments before the receiver
		Inside       bool // confidential methods may answer
		AsTemplate   bool // a fresh method answers its template, not an object made from it
	}
)

// A Reuse brings in the fields and methods of another template.
type Reuse struct {
	Template Term
	Aliases  []Alias
	Excludes []string
}

// An Alias gives a parent's method a second, confidential name.
type Alias struct{ New, Old string }

// A FieldDeclaration names a location in each object. Layers that declare the same name share the location.
type FieldDeclaration struct {
	Name    string
	Default Const // optional; without it the field starts unset
}

// A Method answers the requests that have its name.
type Method struct {
	Name         string
	Body         MethodBody
	Confidential bool
	Fresh        bool // the body, a function, gives a template, and the request makes an object from it
	Priority     Priority
}

// A Priority lets a method give way to an inherited one.
type Priority int

// The priorities, strongest first. Among methods of one priority, the newest layer wins.
const (
	Ordinary Priority = iota
	Default           // gives way to an ordinary method
	Required          // gives way to any other
)

// A MethodBody is a *Lambda or a *Primitive, which takes the receiver before
// the arguments, or else a Reader, a Writer, an Applier or a *Deferred.
type MethodBody interface{ methodBody() }

type (
	// A Reader answers the field that it names.
	Reader string
	// A Writer stores its argument in the field that it names, and answers unit.
	Writer string
	// An Applier applies the receiver, a function, to the arguments.
	Applier struct{}
	// A Deferred is a Lambda that is not made until it is first requested, so that a
	// large library costs nothing at start-up. Its only free variables are the program's globals.
	Deferred struct{ Load func() *Lambda }
)

func (*Lambda) methodBody()    {}
func (*Primitive) methodBody() {}
func (Reader) methodBody()     {}
func (Writer) methodBody()     {}
func (Applier) methodBody()    {}
func (*Deferred) methodBody()  {}

func (*Template) term() {}
func (*New) term()      {}
func (*Field) term()    {}
func (*SetField) term() {}
func (*Request) term()  {}
