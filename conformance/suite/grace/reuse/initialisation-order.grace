class base {
    print "base sees {kind}"
    method kind { "base" }
}
class middle {
    inherit base
    print "middle"
}
object {
    print "heir"
    inherit middle
    method kind is override { "heir" }
}
