dialect "beginningStudent"
type amount = Number
