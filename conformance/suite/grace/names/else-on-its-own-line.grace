if (true) then { print "yes" }
else { print "no" }
