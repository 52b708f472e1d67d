class shape { method sides { 0 } }
def square = object {
    inherit shape
    def sides is public, override = 4
}
print(square.sides)
