dialect "parts/courteous"
import "parts/plain-trait" as plain
class curt { method greeting { "hi" } }
trait quiet { method mutter { greeting } }
trait formal { method greeting { "how do you do" } }
show(object { }.greeting)
show(object { inherit curt; use quiet }.mutter)
show(object { use formal; use quiet }.mutter)
show(object { use plain.waving })
show(greeting)
