def safe = object { def code = 12 }
print "locked"
print(safe.code)
