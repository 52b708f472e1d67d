import "shapes" as shapes is public
print "tiles runs"
