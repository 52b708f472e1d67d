class base {
    def size = 1
    print(size)
}
object {
    inherit base
    def size = 2
    print(size)
}
