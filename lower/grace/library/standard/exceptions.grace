// Kinds of exception, their packets, and the errors that the language itself raises.

type ExceptionKind = Pattern & interface {
    parent → ExceptionKind
    refine(name: String) → ExceptionKind
    name → String
    raise(message: String) → None
    raise(message: String) with(data: Object) → None
    ==(other: Object) → Boolean
}

type ExceptionPacket = interface {
    exception → ExceptionKind
    message → String
    data → Object
    lineNumber → Number
    moduleName → String
    backtrace → List⟦String⟧
}

once method Exception { exceptionKind("Exception", done) }
once method EnvironmentException { Exception.refine "EnvironmentException" }
once method ResourceException { Exception.refine "ResourceException" }
once method ProgrammingError { Exception.refine "ProgrammingError" }

once method BoundsError { ProgrammingError.refine "BoundsError" }
once method ConcurrentModification { ProgrammingError.refine "ConcurrentModification" }
once method IteratorExhausted { ProgrammingError.refine "IteratorExhausted" }
once method MatchError { ProgrammingError.refine "MatchError" }
once method NoSuchMethod { ProgrammingError.refine "NoSuchMethod" }
once method NoSuchObject { ProgrammingError.refine "NoSuchObject" }
once method RequestError { ProgrammingError.refine "RequestError" }
once method TypeError { ProgrammingError.refine "TypeError" }
once method UninitializedVariable { ProgrammingError.refine "UninitializedVariable" }
once method SizeUnknown { Exception.refine "SizeUnknown" }

// The documents' names for two of these.
method Exhausted { IteratorExhausted }
method IndexOutOfBounds { BoundsError }

// The root is refined from done.
class exceptionKind(title, refined) is confidential {
    use equality
    use basicPattern

    method name { title }
    method parent { if (isRoot(self)) then { self } else { refined } }
    method refine(subtitle: String) { exceptionKind(subtitle, self) }
    method raise(message) { raise(message) with "no data" }
    method raise(message: String) with(data) { exceptionPacket(self, message, data, primitive.here).reraise }
    method matches(value) { primitive.responds(value, "reraise") && { refines(value.exception, self) } }

    method ==(other) {
        if (isMe(other)) then { return true }
        primitive.respondsToAll(other, "refine(_) name parent") && { title == other.name } &&
            { isRoot(self).not } && { isRoot(other).not } && { refined == other.parent }
    }
    method hash { title.hash }
    method asString { title }
}

method isRoot(kind) is confidential { primitive.same(kind, Exception) }

method refines(kind, ancestor) is confidential {
    (ancestor == kind) || { isRoot(kind).not && { refines(kind.parent, ancestor) } }
}

class exceptionPacket(kind, text, attached, place) is confidential {
    method exception { kind }
    method message { text }
    method data { attached }
    method lineNumber { lineOf(innermostCall(place)) }
    method moduleName { moduleOf(innermostCall(place)) }
    method backtrace { callsOf(place) }
    method reraise { primitive.raise(self, place) }
    method asString { "{kind.name}: {text}" }
    method origin is confidential { place }
}

// A call is an array of its routine, its file and its line.
method element(array, index) is confidential { primitive.arrayGet(array, primitive.floatToInteger(index)) }
method innermostCall(place) is confidential { element(primitive.originCalls(place), 0) }
method lineOf(call) is confidential { primitive.integerToFloat(element(call, 2)) }
method moduleOf(call) is confidential {
    primitive.trimSuffix(primitive.trimSuffix(element(call, 1).split "/".last, ".grace"), ".grc")
}

method callsOf(place) is confidential {
    def calls = list.empty
    sequenceOfArray(primitive.originCalls(place)).do { call →
        def routine = element(call, 0)
        if (routine ≠ "") then { calls.addFirst "{routine} at line {lineOf(call)} of {moduleOf(call)}" }
    }
    calls
}

method mismatch(value, role, annotation) is confidential {
    TypeError.raise "{role} is {describe(value)}, which does not have type {annotation}{adviceOnBlock(annotation)}"
}

method adviceOnBlock(annotation) is confidential {
    def needed = match (annotation)
        case { "Function0" | "Procedure0" | "Predicate0" → "no parameters" }
        case { "Function1" | "Procedure1" | "Predicate1" → "one parameter" }
        case { "Function2" | "Procedure2" | "Predicate2" → "two parameters" }
        else { return "" }
    "; a block, in braces, with {needed} is needed here"
}

method unfinished is confidential { ProgrammingError.raise "this code has not been written yet (...)" }

method unsupplied(receiver, name) is confidential {
    ProgrammingError.raise "{name} is required or abstract, and {describe(receiver)} does not supply it"
}

// The exception for a fault of the core. The name is that of a method, of a variable, or of the kind of value needed.
method fault(condition, message, subject, name) is confidential {
    def problem = match (condition)
        case { "no-method" → missingMethod(subject, name) }
        case { "confidential" → primitive.array(NoSuchMethod, confidentialMethod(subject, plainName(name))) }
        case { "wrong-kind" → primitive.array(TypeError, wrongKind(subject, name)) }
        case { "unset" → primitive.array(UninitializedVariable, message) }
        case { "out-of-range" → primitive.array(BoundsError, message) }
        else { primitive.array(ProgrammingError, message) }
    exceptionPacket(element(problem, 0), element(problem, 1), "no data", primitive.here)
}

method wrongKind(value, wanted) is confidential {
    if (wanted == "a template") then { return "a parent must be a fresh object, but an overriding method gave {describe(value)}" }
    "expected {wanted}, but got {describe(value)}"
}

method confidentialMethod(receiver, name) is confidential {
    def problem = "the method {name} of {describe(receiver)} is confidential"
    if ((name == "isMe(_)") || (name == "myIdentityHash")) then { return "{problem}; only self can be asked for it" }
    def verb = if (name.endsWith ":=(_)") then { "assign to" } else { "request" }
    "{problem}; to {verb} it from outside its object, declare it 'is public'"
}

method missingMethod(receiver, requested) is confidential {
    def name = plainName(requested)
    if (name == "asCondition") then {
        return primitive.array(TypeError, "a condition must be a Boolean, but this one is {describe(receiver)}")
    }
    if ((name ≠ requested) && { primitive.responds(receiver, name) }) then {
        return primitive.array(RequestError, "the method {name} of {describe(receiver)} is given the wrong number of type arguments")
    }
    primitive.array(NoSuchMethod, "no method {name} on {describe(receiver)}{adviceOn(receiver, name)}")
}

method adviceOn(receiver, name) is confidential {
    def nearest = primitive.nearestMethod(receiver, name)
    def isNear = primitive.same(nearest, done).not
    if ((name == "apply") || name.startsWith "apply(") then {
        if (isNear) then { "; it has {nearest}, with another number of parameters" } else { "; a block, in braces, is needed here" }
    } elseif { (name == "matches(_)") && primitive.responds(receiver, "isType") } then {
        "; the block of a case or a catch needs one parameter or pattern, as in \{ 0 → … \} or \{ x: Number → … \}"
    } elseif { name == "matches(_)" } then {
        "; a type or a pattern is needed here"
    } elseif { (name == "+(_)") && primitive.responds(receiver, "++(_)") } then {
        "; did you mean ++(_)?"
    } elseif { (name == "++(_)") && isNumber(receiver) } then {
        "; request asString of it first"
    } elseif { ((name == "==(_)") || (name == "≠(_)")) && primitive.same(receiver, done).not } then {
        "; an object has no equality unless it declares it, or uses equality or identityEquality"
    } elseif { name.endsWith ":=(_)" && { primitive.responds(receiver, name.replace ":=(_)" with "") } } then {
        "; only a var can be assigned"
    } elseif { isChange(name) && primitive.responds(receiver, "sortedBy(_)") } then {
        "; a sequence cannot change, but a list can: make one with list [ … ], or from a sequence with list( … )"
    } elseif { (name == "append(_)") && primitive.responds(receiver, "add(_)") } then {
        "; did you mean add(_)?"
    } elseif { isChange(name) && String.matches(receiver) } then {
        "; a string cannot change, so make a new one, or keep its characters in a list"
    } elseif { name.endsWith "(_)" && { primitive.responds(receiver, name.substringFrom 1 to(name.size - 3)) } } then {
        "; {name.replace "(_)" with ""} takes no argument, and to index what it gives, write .at(i) after it"
    } elseif { beginsWithMethod(receiver, name) && (isNear.not || { name.startsWith(nearest) }) } then {
        "; if part of this request starts a line, the indentation makes that line continue the one before"
    } elseif { isNear } then { "; did you mean {nearest}?" } else { "" }
}

// Whether a name is that of a method by which a list changes, here or in other languages.
method isChange(name) is confidential {
    if (name == "append(_)") then { return true }
    (name ≠ "copy") && { primitive.responds(list.empty, name) } && { primitive.responds([], name).not }
}

// Whether the first parts of a name are, by themselves, a method of the receiver.
method beginsWithMethod(receiver, name) is confidential {
    name.indices.anySatisfy { i → (name.at(i) == ")") && { primitive.responds(receiver, name.substringFrom 1 to(i)) } }
}

// A request with k type arguments is named %m⟦k⟧.
method plainName(requested) is confidential {
    if (requested.endsWith "⟧") then { requested.substringFrom 2 to (requested.indexOf "⟦" - 1) } else { requested }
}
