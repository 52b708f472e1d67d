class c { def n = 1 }
object { use c }
