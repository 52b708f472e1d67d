var n := 0
while { n < 2 } do { n := n + 1 }
do { n := n * 10 } while { n < 100 }
repeat 1.5 times { n := n + 1 }
print(n)
print(valueOf { n - 2 })
