dialect "staticTypes"
type A = interface { both; a }
type B = interface { both; b }
method widen(x: A + B) → A | B { x }
