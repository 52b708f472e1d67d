print 8x7
print 8x8
