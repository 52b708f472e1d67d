dialect "none";
print "still here";
