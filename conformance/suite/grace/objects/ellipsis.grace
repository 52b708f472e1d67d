method later { ... }
print "fine so far"
later
