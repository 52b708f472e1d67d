print 1 print 2 // a	tab in a comment
