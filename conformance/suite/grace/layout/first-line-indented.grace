  print 1
