dialect "parts/polite"
print "hello"
