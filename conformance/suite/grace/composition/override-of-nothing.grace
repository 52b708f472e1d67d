class a { method size { 1 } }
object {
    inherit a
    method sise is override { 2 }
}
