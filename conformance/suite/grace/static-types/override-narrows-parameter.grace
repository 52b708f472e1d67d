dialect "staticTypes"
class base { method put(x: Object) → Done { } }
class heir {
    inherit base
    method put(x: Number) → Done { }
}
