match (4) case { n: Number -> print "number" } case { 4 -> print "four" }
