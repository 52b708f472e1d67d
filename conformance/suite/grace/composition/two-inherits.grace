class a { }
object {
    inherit a
    inherit a
}
