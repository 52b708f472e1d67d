class base {
    method limit { 0 }
    print(limit)
}
object {
    inherit base
    def limit = 9
}
