class base(x) { }
object { inherit base(self) }
