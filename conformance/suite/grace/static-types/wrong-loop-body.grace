dialect "staticTypes"
for (1..3) do { s: String → print(s) }
