package semantics

import "github.com/sem-lang/sem/syntax/core"

func init() {
	define(map[*core.Primitive]delta{
		core.Not: {unary: not}, core.And: {binary: and}, core.Or: {binary: or},
		core.Same: {binary: same}, core.Differs: {binary: differs},
	})
}

func not(f *frame, at *site, p value) value {
	if !p.isBool() {
		return f.wrongKind(at, aBoolean, p)
	}
	return boolValue(!p.bool())
}

func and(f *frame, at *site, p, q value) value {
	if !p.isBool() || !q.isBool() {
		return f.wrongKinds(at, aBoolean, value.isBool, p, q)
	}
	return boolValue(p.bool() && q.bool())
}

func or(f *frame, at *site, p, q value) value {
	if !p.isBool() || !q.isBool() {
		return f.wrongKinds(at, aBoolean, value.isBool, p, q)
	}
	return boolValue(p.bool() || q.bool())
}

func same(_ *frame, _ *site, v, w value) value    { return boolValue(v.equals(w)) }
func differs(_ *frame, _ *site, v, w value) value { return boolValue(!v.equals(w)) }

func (v value) equals(w value) bool {
	switch {
	case v.head == w.head && v.isFloat():
		return v.float() == w.float()
	case v.head == w.head:
		return v.bits == w.bits
	case v.head.shape != w.head.shape:
		return false
	case v.text() != nil:
		return v.text().s == w.text().s
	}
	return v.big() != nil && v.big().n.Cmp(w.big().n) == 0
}
