print "a folder is not a module"
