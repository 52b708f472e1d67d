method factorial(n) {
    def step = { k -> if (k == 0) then { 1 } else { k * step.apply(k - 1) } }
    step.apply(n)
}
print(factorial 5)
