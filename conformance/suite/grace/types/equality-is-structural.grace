type A = interface { a }
print "{A == interface { a -> Number }} {A == Number} {A == Unknown}"
