var serial := 0
trait numbered {
    once method id {
        serial := serial + 1
        serial
    }
}
def a = numbered
def b = numbered
print "{b.id} {a.id} {b.id}"
