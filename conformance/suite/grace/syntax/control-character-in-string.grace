print ""
