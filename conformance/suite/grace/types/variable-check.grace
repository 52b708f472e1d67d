var count: Number := 1
count := 2
count := "three"
