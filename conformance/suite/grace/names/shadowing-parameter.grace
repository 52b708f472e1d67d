def n = 1
method f(n) { n }
