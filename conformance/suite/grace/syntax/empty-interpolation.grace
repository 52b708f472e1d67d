print "a {}"
