print "before"
repeat "3" times { print "never" }
