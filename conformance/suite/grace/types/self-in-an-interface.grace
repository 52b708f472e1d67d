type Chain = interface { next → Self }
type Named = Chain & interface { name }
type Longer = interface { length } & Named
print(Chain.methods.at "next".result :=: Chain)
print(Named.methods.at "next".result :=: Named)
print(Longer.methods.at "next".result :=: Longer)
