var top := 2
for (1..top) do { i ->
    top := 9
    print(i)
}
for (3..1) do { i -> print "never" }
for (1..1.5) do { i -> print "never" }
