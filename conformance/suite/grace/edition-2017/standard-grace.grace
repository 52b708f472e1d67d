dialect "standardGrace";
if (true) then { print "standard" };
