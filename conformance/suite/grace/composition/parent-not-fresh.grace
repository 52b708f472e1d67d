def one = object { }
object { inherit one }
