dialect "staticTypes"
def x: Number = "a"
