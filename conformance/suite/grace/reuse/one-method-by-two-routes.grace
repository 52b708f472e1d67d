trait root { method depth { 0 } }
trait east { use root }
trait west { use root }
def tip = object {
    use east
    use west
}
print(tip.depth)
