dialect "staticTypes"
var x: Number := 1
x := "a"
