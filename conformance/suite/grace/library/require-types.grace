dialect "requireTypes"
def limit: Number = 2
method double(n: Number) → Number { n * 2 }
for (1..limit) do { n: Number → print(double(n)) }
for [0] do { _ → print "once" }
