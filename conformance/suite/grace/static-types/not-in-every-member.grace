dialect "staticTypes"
method size(x: String | Number) → Number { x.size }
