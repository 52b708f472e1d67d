type Maybe⟦T⟧ = T | Boolean
type Box⟦T⟧ = interface { content -> T }
def a: Maybe⟦Number⟧ = 1
def b: Box⟦Number⟧ = object { method content { "shallow" } }
print(b.content)
def c: Maybe⟦Number⟧ = "text"
