trait doubling {
    method base is required
    method twice { base * 2 }
}
trait seven { method base { 7 } }
def both = object {
    use seven
    use doubling
}
print(both.twice)
