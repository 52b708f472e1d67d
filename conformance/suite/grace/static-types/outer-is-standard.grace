dialect "staticTypes"
outer.print "as in standard"
