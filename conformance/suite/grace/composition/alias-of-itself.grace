class a { method m { } }
object { inherit a alias m = m }
