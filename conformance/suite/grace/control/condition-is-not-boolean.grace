if (1) then { print "one" }
