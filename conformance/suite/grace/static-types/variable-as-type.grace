dialect "staticTypes"
var Kind := Number
def x: Kind = 1
