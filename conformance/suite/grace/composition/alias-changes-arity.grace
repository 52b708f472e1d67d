class a { method m { } }
object { inherit a alias n(_) = m }
