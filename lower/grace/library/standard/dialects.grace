// What a dialect's thisDialect does around a module that is written in it.

method startModule(name, itsDialect) is confidential {
    def hooks = itsDialect.thisDialect
    if (primitive.responds(hooks, "parseChecker(_)") || primitive.responds(hooks, "astChecker(_)")) then {
        primitive.caveat("the dialect of {name} has a checker, which sem cannot run, so it might refuse this module")
    }
    if (primitive.responds(hooks, "atStart(_)")) then { hooks.atStart(name) }
}

method endModule(module, itsDialect) is confidential {
    def hooks = itsDialect.thisDialect
    if (primitive.responds(hooks, "atEnd(_)")) then { hooks.atEnd(module) }
}
