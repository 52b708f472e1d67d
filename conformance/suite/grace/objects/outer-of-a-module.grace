outer.print "from the dialect"
