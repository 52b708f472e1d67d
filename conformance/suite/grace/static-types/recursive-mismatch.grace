dialect "staticTypes"
type Counts = interface { head → Number; tail → Counts }
type Mixed = interface { head → Number; tail → Words }
type Words = interface { head → String; tail → Mixed }
method recount(items: Mixed) → Counts { items }
