print "start"
7.frobnicate
