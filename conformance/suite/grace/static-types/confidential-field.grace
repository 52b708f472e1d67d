dialect "staticTypes"
def item: interface { price → Number } = object { def price: Number = 5 }
