class base(x) { }
object { inherit base(object { print(outer) }) }
