dialect "staticTypes"
import "parts/gauges" as gauges
import "parts/gauges" as narrow: interface { zero → Number }
import "random" as random
def g: gauges.Gauge = gauges.fixedAt(narrow.zero + 2)
print(g.reading * random.integerIn 3 to 3)
