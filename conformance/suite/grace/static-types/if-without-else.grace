dialect "staticTypes"
method count(b: Boolean) → Number { if (b) then { 1 } }
