print "\u41"
