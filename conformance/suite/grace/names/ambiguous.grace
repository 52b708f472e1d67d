method size { 1 }
class base { method size { 2 } }
object {
    inherit base
    print(size)
}
