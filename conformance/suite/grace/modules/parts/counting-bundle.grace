import "standardBundle" as bundle
var started := 0
trait open {
    use bundle.open
    method twice(action) { repeat 2 times(action) }
    once method thisDialect {
        object {
            method atStart(name) { started := started + 1; print "{started}: {name} starts" }
            method atEnd(module) { print "it ends with {module.answer}" }
        }
    }
}
