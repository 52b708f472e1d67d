def o = object { method asString { print "asked"; "it" } }
print "{1 + 1}{o} {if (true) then { "a}" } else { "b" }}{print "later"}"
