package semantics

import "github.com/sem-lang/sem/syntax/core"

// The linked form of each term. The rules are their methods.
type (
	constant struct{ value value }

	slotVar struct {
		slot int
		name string
		at   *site // nil if the variable is never unset
	}
	closedVar struct{ index int }
	cellVar   struct {
		place place
		name  string
		at    *site
	}

	slotAssign struct {
		value premise
		slot  int
	}
	cellAssign struct {
		value    node
		place    place
		variable *variable
	}

	let struct {
		bindings []binding
		body     node
	}
	binding struct {
		variable *variable
		value    premise // with no node for a variable that starts unset
	}

	sequence struct {
		earlier []statement
		last    premise
	}

	conditional struct {
		test            node
		then, otherwise premise
		at              *site
	}

	loop struct {
		test   node
		body   []statement // one term, unless the linker has merged a sequence into the loop
		endsOn bool        // false, unless the linker has taken a not off the test
		testAt *site       // where a test that is no Boolean is blamed
		at     *site
	}

	lambda struct {
		shape    shape
		code     *procedure
		captures []place
	}
	cellParameters struct {
		parameters []*variable
		body       node
	}

	application struct {
		operands []operand
		window   int
		at       *site
	}

	unaryPrim struct {
		operand   premise
		delta     unaryDelta
		primitive *core.Primitive
		at        *site
	}
	binaryPrim struct {
		left, right premise
		delta       binaryDelta
		at          *site
	}
	generalPrim struct {
		operands []operand
		window   int
		delta    generalDelta
		at       *site
	}

	label struct {
		body    node
		number  completion
		escapes *variable // holds the number of this run of the label, if a function can break to it
	}
	breakTo struct {
		value    premise
		number   completion
		escaping *place // where to find that number, if a function can break to the label
		at       *site
	}

	raise struct {
		value node
		at    *site
	}
	raiseFrom struct {
		value, origin node
		at            *site
	}
	try struct {
		body, handler node
		exception     *variable
	}
	finally struct{ body, cleanup node }

	templateTerm struct {
		parents      []premise
		latest       *ancestry // one that the next template may be able to share
		declarations *declarations
		captures     []place
		at           *site
	}
	construction struct {
		template node
		window   int
		at       *site
	}

	fieldRead struct {
		object premise
		field  fieldSite
		at     *site
	}
	fieldWrite struct {
		value, object premise
		field         fieldSite
		at            *site
	}

	// A request is what the forms of request below have in common.
	request struct {
		// These remember the methods that have answered, in the order in which they are tried.
		operator    operator
		latestShape shape
		latest      *member // the last to enter the cache
		cache       [cacheSize]*member

		window, arguments  int
		at                 *site
		name               string
		via                *viaSite
		inside, asTemplate bool
	}
	unaryRequest struct {
		receiver premise
		request
	}
	binaryRequest struct {
		receiver, argument premise
		request
	}
	// A binaryRequestLast evaluates its receiver last.
	binaryRequestLast binaryRequest

	ternaryRequest struct {
		receiver, first, second premise
		request
	}
	generalRequest struct {
		operands []operand
		request
	}
)

// An operator is the last primitive of two operands that answered a request, with the shape of its receiver.
type operator struct {
	shape shape
	delta binaryDelta
}

// cacheSize is how many shapes of value a request or a field access remembers.
const cacheSize = 8

// A place is where a frame finds a variable: in a slot, in its closure, or in a global cell.
type place struct {
	index  int
	closed bool
	global *cell
}

// content returns the variable's cell if it has one, and otherwise its value.
func (p *place) content(f *frame) value {
	if p.closed {
		return (*f.closed)[p.index]
	}
	return f.slots[p.index]
}

func (p *place) cell(f *frame) *cell {
	if p.global != nil {
		return p.global
	}
	return p.content(f).cell()
}

// A fieldSite finds one field in objects of any shape.
type fieldSite struct {
	cache [cacheSize]fieldIndex
	name  string
}

type fieldIndex struct {
	shape shape
	index int32
}

// knows reports whether the site can find its field in v at once.
func (s *fieldSite) knows(v value) bool { return s.cache[v.head.shape%cacheSize].shape == v.head.shape }

// indexIn requires that the site knows the shape of v.
func (s *fieldSite) indexIn(v value) int { return int(s.cache[v.head.shape%cacheSize].index) }

// learn reports whether v has the field.
func (s *fieldSite) learn(v value) bool {
	o := v.object()
	if o == nil {
		return false
	}
	index, found := o.template.layout.instances().indexes[s.name]
	if found {
		s.cache[o.shape%cacheSize] = fieldIndex{o.shape, int32(index)}
	}
	return found
}
