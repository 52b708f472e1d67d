class a { }
object { inherit a alias new = old }
