import "option" as options is mine
def mine is annotation
type Pair⟦A where A <: Object⟧ is mine = interface { first → A }
def o = object is mine { method first { 1 } }
def _ = print "kept nowhere"
print(Pair⟦Number⟧.matches(o))
