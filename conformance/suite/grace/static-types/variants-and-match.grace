dialect "staticTypes"
type Disc = interface { area → Number; radius → Number }
type Square = interface { area → Number; side → Number }
type Shape = Disc | Square
method width(shape: Shape) → Number {
    match (shape) case { d: Disc → d.radius * 2 } case { s: Square → s.side }
}
method name(n: Number | String) → String | Boolean {
    match (n) case { 0 → "zero" } case { big: >9 → (big + 1).asString } case { t: String → t.isEmpty } else { "other" }
}
def tile: Shape = object {
    method area → Number { side * side }
    def side: Number is public = 3
}
def wider: Square | Disc | Boolean = tile
print "{tile.area} {width(tile)} {name 0} {name 10} {name ""} {name 5}"
