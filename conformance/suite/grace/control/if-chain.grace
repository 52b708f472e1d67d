method sign(n) { if (n < 0) then { "minus" } elseif { n == 0 } then { "zero" } else { "plus" } }
print "{sign(-2)} {sign 0} {sign 2}"
print(if (false) then { 1 })
