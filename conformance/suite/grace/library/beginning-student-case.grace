dialect "beginningStudent"
def Limit = 3
