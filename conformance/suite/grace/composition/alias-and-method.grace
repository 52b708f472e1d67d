class a { method m { } }
object {
    inherit a alias n = m
    method n { }
}
