class a { }
object { inherit a exclude m }
