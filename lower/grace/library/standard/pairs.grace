// Bindings and points.

type Binding⟦K, T⟧ = Object & interface { key; value }

method binding⟦K, T⟧ { bindingFactory }

once method bindingFactory is confidential {
    object {
        method key(k) value(v) { bindingOf(k, v) }
        method asString { "the binding factory" }
    }
}

class bindingOf(k, v) is confidential {
    use equality
    method key { k }
    method value { v }
    method ==(other) { Binding.matches(other) && { k == other.key } && { v == other.value } }
    method hash { hashCombine(k.hash, v.hash) }
    method asString { "{k}::{v}" }
    method asDebugString { "{k.asDebugString}::{v.asDebugString}" }
}

type Point = EqualityObject & interface {
    x; y; +(_); -(_); prefix-; *(_); /(_); length; distanceTo(_); dot(_); ⋅(_); norm
}

class pointAt(across: Number, up: Number) is confidential {
    use equality
    method x { across }
    method y { up }
    method +(other: Point) { pointAt(across + other.x, up + other.y) }
    method -(other: Point) { pointAt(across - other.x, up - other.y) }
    method prefix- { pointAt(-across, -up) }
    method *(factor) { pointAt(across * factor, up * factor) }
    method /(divisor) { pointAt(across / divisor, up / divisor) }
    method dot(other: Point) { across * other.x + up * other.y }
    method ⋅(other) { dot(other) }
    method length { dot(self).sqrt }
    method distanceTo(other: Point) { (self - other).length }
    method norm { self / length }
    method ==(other) { Point.matches(other) && { across == other.x } && { up == other.y } }
    method hash { hashCombine(across.hash, up.hash) }
    method asString { "({across}@{up})" }
    method asDebugString { "({across.asDebugString}@{up.asDebugString})" }
}
