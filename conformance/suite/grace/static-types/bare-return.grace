dialect "staticTypes"
method count → Number { return }
