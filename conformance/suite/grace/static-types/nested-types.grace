dialect "staticTypes"
class registry⟦K⟧ {
    type Entry = interface { key → K }
    method entry(k: K) → Entry { object { def key: K is public = k } }
}
def shapes = object {
    type Sided = interface { sides → Number }
    def Count is public = Number
}
def triangle: shapes.Sided = object { method sides → shapes.Count { 3 } }
def book: Object = object {
    inherit registry⟦String⟧
    def found: Entry = entry "k"
    def inner: Object = object { print(outer.found.key.asUpper) }
}
print(triangle.sides + 1)
print(shapes.Sided.matches(triangle) && (Self <: interface { }))
