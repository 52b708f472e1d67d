print 1
print ‹never
closed
