dialect "staticTypes"
method count → Number { }
