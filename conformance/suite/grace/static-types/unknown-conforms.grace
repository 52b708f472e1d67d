dialect "staticTypes"
type Vague = interface { put(job) → Sequence⟦Unknown⟧; take }
type Exact = interface { put(job: String) → Sequence⟦String⟧; take → String }
method sharpen(queue: Vague) → Exact { queue }
method blur(queue: Exact) → Vague { queue }
method open(thing: Unknown & Exact) → Number { thing.take.size + thing.anythingElse }
var anything := [1, "mixed"]
anything := "one"
def word: String = anything
print(word)
