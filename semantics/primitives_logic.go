package semantics

import "github.com/sem-lang/sem/syntax/core"

func init() {
	define(map[*core.Primitive]delta{
		core.Not:      {unary: not},
		core.And:      {binary: and},
		core.Or:       {binary: or},
		core.Same:     {binary: same},
		core.Differs:  {binary: differs},
		core.Precedes: {binary: precedes},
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

func same(_ *frame, _ *site, v, w value) value {
	switch {
	case v.head == w.head && v.isFloat():
		return boolValue(v.float() == w.float())
	case v.head == w.head:
		return boolValue(v.bits == w.bits)
	case v.head.shape != w.head.shape:
		return boolValue(false)
	case v.text() != nil:
		return boolValue(v.text().s == w.text().s)
	}
	return boolValue(v.big() != nil && v.big().n.Cmp(w.big().n) == 0)
}

func differs(f *frame, at *site, v, w value) value { return boolValue(!same(f, at, v, w).bool()) }

func precedes(_ *frame, _ *site, v, w value) value {
	switch {
	case bothInts(v, w):
		return boolValue(v.int() < w.int())
	case v.isText() && w.isText():
		return boolValue(v.text().s < w.text().s)
	}
	return boolValue(v.isBool() && w.isBool() && !v.bool() && w.bool())
}
