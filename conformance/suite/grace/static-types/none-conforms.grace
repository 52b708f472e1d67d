dialect "staticTypes"
method seat(free: Boolean) → Number {
    if (free) then { 7 } else { EnvironmentException.raise "none left" }
}
method later → String { ... }
method sign(n: Number) → String {
    if (n < 0) then { return "-" } elseif { n > 0 } then { return "+" } else { return "0" }
}
method root(n: Number) → Number {
    var guess: Number := 0
    while { true } do {
        if ((guess * guess) ≥ n) then { return guess }
        guess := guess + 1
    }
}
method nothing → Done { return }
method impossible(x: None) → String { x.whatever(1).next }
nothing
print "{seat(true)} {sign(-2)} {root 49}"
