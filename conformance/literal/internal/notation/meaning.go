package notation

import "github.com/sem-lang/sem/conformance/literal/internal/term"

// A Meaning is the Go function behind a metafunction. It takes the terms in the form's holes. If it has one
// parameter more than that, it takes the program first: the tables and the world of one run.
//
// It returns nil where the metafunction is undefined, which makes the premise fail, and a [term.Failure] where the
// language defines a run-time error. It is undefined on a term of another Go type than its parameter's.
type Meaning struct {
	arity int
	apply func([]term.Term) term.Term
}

// Apply calls the function. A meaning that is zero is undefined everywhere.
func (m Meaning) Apply(program term.Term, arguments []term.Term) term.Term {
	switch {
	case m.apply == nil:
		return nil
	case m.arity > len(arguments):
		return m.apply(append([]term.Term{program}, arguments...))
	}
	return m.apply(arguments)
}

// Takes reports whether there is a function, with so many parameters.
func (m Meaning) Takes(parameters int) bool { return m.apply != nil && m.arity == parameters }

// Fn0 is the meaning that calls a function of no parameters.
func Fn0[R term.Term](f func() R) Meaning {
	return Meaning{0, func([]term.Term) term.Term { return f() }}
}

// Fn1 is the meaning that calls a function of one parameter.
func Fn1[A, R term.Term](f func(A) R) Meaning {
	return Meaning{1, func(in []term.Term) term.Term {
		if a, ok := in[0].(A); ok {
			return f(a)
		}
		return nil
	}}
}

// Fn2 is the meaning that calls a function of two parameters.
func Fn2[A, B, R term.Term](f func(A, B) R) Meaning {
	return Meaning{2, func(in []term.Term) term.Term {
		a, okA := in[0].(A)
		b, okB := in[1].(B)
		if okA && okB {
			return f(a, b)
		}
		return nil
	}}
}

// Fn3 is the meaning that calls a function of three parameters.
func Fn3[A, B, C, R term.Term](f func(A, B, C) R) Meaning {
	return Meaning{3, func(in []term.Term) term.Term {
		a, okA := in[0].(A)
		b, okB := in[1].(B)
		c, okC := in[2].(C)
		if okA && okB && okC {
			return f(a, b, c)
		}
		return nil
	}}
}

// Fn4 is the meaning that calls a function of four parameters.
func Fn4[A, B, C, D, R term.Term](f func(A, B, C, D) R) Meaning {
	return Meaning{4, func(in []term.Term) term.Term {
		a, okA := in[0].(A)
		b, okB := in[1].(B)
		c, okC := in[2].(C)
		d, okD := in[3].(D)
		if okA && okB && okC && okD {
			return f(a, b, c, d)
		}
		return nil
	}}
}

// Fn5 is the meaning that calls a function of five parameters.
func Fn5[A, B, C, D, E, R term.Term](f func(A, B, C, D, E) R) Meaning {
	return Meaning{5, func(in []term.Term) term.Term {
		a, okA := in[0].(A)
		b, okB := in[1].(B)
		c, okC := in[2].(C)
		d, okD := in[3].(D)
		e, okE := in[4].(E)
		if okA && okB && okC && okD && okE {
			return f(a, b, c, d, e)
		}
		return nil
	}}
}
