// Pseudo-random numbers, the same for the same seed: the Park-Miller generator, whose products fit a Number exactly.

def modulus = 2147483647
var state := (primitive.seed % (modulus - 1)) + 1

// Neighbouring seeds start with neighbouring numbers.
for (1..4) do { _ → between0And1 }

method between0And1 {
    state := (state * 48271) % modulus
    (state - 1) / (modulus - 1)
}

method between(least: Number) and(bound: Number) { least + (bound - least) * between0And1 }
method integerIn(least: Number) to(greatest: Number) { between(least) and(greatest + 1).floor }
