type A = interface { a }
type B = interface { b }
type Both = A & B
def onlyA = object { method a { } }
print "{(A | B).matches(onlyA)} {Both.matches(onlyA)} {(Both - B).matches(onlyA)} {(A + B).matches 1}"
print "{Both <: A} {A <: Both} {A <: (A | B)} {(A | B) :> B} {Both :=: (B & A)} {None <: A} {None.matches 1}"
