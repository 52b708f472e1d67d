dialect "staticTypes"
method count⟦T where T <: interface { size → Number }⟧(x: T) → Number { x.size }
print(count⟦Boolean⟧(true))
