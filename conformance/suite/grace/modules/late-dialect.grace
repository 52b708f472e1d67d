print "first"
dialect "standard"
