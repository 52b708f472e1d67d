dialect "beginningStudent"
var count := 0
