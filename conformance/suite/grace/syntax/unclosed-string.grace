print "one
two"
