dialect "staticTypes"
if (1) then { print "yes" }
