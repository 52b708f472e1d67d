def Even = object {
    method matches(n) {
        print "testing {n}"
        (n % 2) == 0
    }
}
def four: Even = 4
print(four)
