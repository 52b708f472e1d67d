trait graceObject {
    method greeting { "good day" }
    method asString { "someone" }
}
method show(value) { print(value) }
