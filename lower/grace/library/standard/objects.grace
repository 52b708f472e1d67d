// Printing, equality and the constants.

method print(value) { primitive.write(primitive.concat(value.asString, "\n")) }

method done { }
method π { 3.141592653589793 }
method infinity { 1 / 0 }

// Every object has the default methods already, so naming their trait adds nothing.
trait graceObject { }

trait equality {
    method ==(other) is required
    method hash is required
    method ≠(other) { primitive.not(self == other) }
    method ::(value) { binding.key(self) value(value) }
    method prefix== { equalityPattern(self) }
    method prefix≠ { oppositePattern(equalityPattern(self)) }
}

trait identityEquality {
    use equality
    method ==(other) { primitive.same(self, other) }
    method hash { myIdentityHash }
}

method hashCombine(first: Number, second: Number) { ((first * 31) + second) % 4294967296 }

class singleton {
    use identityEquality
    use basicPattern
    method matches(other) { isMe(other) }
}

class singleton(name) {
    inherit singleton
    method asString { name }
}

method isNumber(value) is confidential { primitive.isA(value, primitive.templateOf 0) }

// "a point" or "an apple", after the def or the class that made the object.
method nameOf(value) is confidential {
    def name = primitive.templateName(primitive.templateOf(value))
    def initial = primitive.substring(name, primitive.floatToInteger 0, primitive.floatToInteger 1)
    def isVowel = primitive.integerToFloat(primitive.indexOf("aeiouAEIOU", initial)) ≥ 0
    if (isVowel) then { "an {name}" } else { "a {name}" }
}

// A short text for a message. It requests nothing of the value, which may be broken or unfinished.
method describe(value) is confidential {
    def isObject = primitive.integerToFloat(primitive.identity(value)) > 0
    def isBlock = primitive.responds(value, "isType") && { primitive.responds(value, "hash").not }
    if (isObject || isBlock) then { nameOf(value) } else { primitive.describe(value) }
}
