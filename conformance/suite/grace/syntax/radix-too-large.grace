print 37x1
