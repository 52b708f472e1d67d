var n := 0
while (n < 2) do { n := n + 1 }
