method level:=(n) { }
var level := 0
