print "not reached"
print(totl)
