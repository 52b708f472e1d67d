dialect "staticTypes"
trait sized { method size → Number is required }
class base { method size → String { "big" } }
class heir {
    use sized
    inherit base
}
