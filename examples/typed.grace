dialect "staticTypes"

// This dialect checks types before the program runs. Here it finds a mistake.
method double(n : Number) -> Number { n * 2 }

print(double(21))
print(double "21")
