class a { type T = Number }
object {
    inherit a
    type T = String
}
