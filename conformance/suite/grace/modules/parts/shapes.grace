print "shapes runs"
def secret = 1
var made is readable := 0
class square(side) {
    made := made + 1
    method area { side * side }
}
