dialect "staticTypes"
class base { method size → Number { 1 } }
class heir {
    inherit base
    def size: Number = 2
}
