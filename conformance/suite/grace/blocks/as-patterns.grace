def pair = { n: Number, "go" -> n }
print(pair.matches(1, "go"))
print(pair.matches(1, "stop"))
print({ x -> x }.matches(done))
pair.apply("one", "go")
