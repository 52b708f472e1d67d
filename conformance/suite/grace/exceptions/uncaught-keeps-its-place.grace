method fail { ResourceException.raise "empty" }
try { fail } catch { e: TypeError -> print "wrong" } finally { print "tidied" }
