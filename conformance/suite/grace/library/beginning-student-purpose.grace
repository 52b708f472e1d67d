dialect "beginningStudent"
method one → Number { 1 }
