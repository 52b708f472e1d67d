// Types as objects. A type is a disjunction of interfaces, and at run time an interface is just the names of its methods.

type Object = interface {
    asString → String
    asDebugString → String
}

type Done = Object

type EqualityObject = Object & interface {
    ==(other: Object) → Boolean
    ≠(other: Object) → Boolean
    hash → Number
    ::(value: Object) → Binding
}

// The built-in values define their own types.
once method Number { interfaceNamed("Number", methodsOfNumber, { _ → [] }) }
once method String { interfaceNamed("String", methodsOfString, { _ → [] }) }
once method Boolean { interfaceNamed("Boolean", methodsOfBoolean, { _ → [] }) }
once method methodsOfNumber is confidential { methodsOf 0 }
once method methodsOfString is confidential { methodsOf "" }
once method methodsOfBoolean is confidential { methodsOf(true) }

type Function0⟦R⟧ = interface { apply → R }
type Function1⟦A, R⟧ = interface { apply(a: A) → R }
type Function2⟦A, B, R⟧ = interface { apply(a: A, b: B) → R }
type Function3⟦A, B, C, R⟧ = Object & interface { apply(a: A, b: B, c: C) → R }
type Procedure0 = Function0⟦Done⟧
type Procedure1⟦A⟧ = Function1⟦A, Done⟧
type Procedure2⟦A, B⟧ = Function2⟦A, B, Done⟧
type Procedure3⟦A, B, C⟧ = Function3⟦A, B, C, Done⟧
type Predicate0 = Function0⟦Boolean⟧
type Predicate1⟦A⟧ = Function1⟦A, Boolean⟧
type Predicate2⟦A, B⟧ = Function2⟦A, B, Boolean⟧
type Predicate3⟦A, B, C⟧ = Function3⟦A, B, C, Boolean⟧
type PredicateOrBoolean = Predicate0 | Boolean

type Type⟦T⟧ = EqualityObject & Pattern & interface {
    name → String
    isNone → Boolean
    +(other: Type) → Type
    :>(other: Type) → Boolean
    <:(other: Type) → Boolean
    :=:(other: Type) → Boolean
    interfaces → Sequence⟦Interface⟧
    subject → Type
}

type Interface⟦T⟧ = Type⟦T⟧ & interface {
    methods → Dictionary⟦String, Signature⟧
    -(other: Interface) → Interface
}

type Signature = interface {
    name → String
    arguments → Sequence⟦Type⟧
    result → Type
}

// What every type can do. It must supply name, named(_), matches(_), interfaces and meet(_).
trait basicType is confidential {
    use equality
    method isType { true }
    method isNone { false }
    method subject { self }
    method &(other) { if (isAType(other)) then { self.meet(other) } else { bothPatterns(self, other) } }
    method |(other) { if (isAType(other)) then { variantOf(self, other) } else { eitherPattern(self, other) } }
    method prefix¬ { oppositePattern(self) }
    method +(other: Type) { interfaceWith(commonNames(self.interfaces ++ other.interfaces), self) }
    method -(other: Type) { interfaceWith(commonNames(self.interfaces) -- commonNames(other.interfaces), self) }
    method <:(other: Type) { conforms(self, other) }
    method :>(other: Type) { conforms(other, self) }
    method :=:(other: Type) { conforms(self, other) && conforms(other, self) }
    method ==(other) { sameTypes(self, other) }
    method hash { commonNames(self.interfaces).size }
    method methodNames { sequence(commonNames(self.interfaces)).sorted >> sequence }
    method asString { "type {self.name}" }
}

method interfaceOf(names, signatures) is confidential { interfaceNamed("‹anonymous›", names, signatures) }

// The names have spaces between them. The block gives the signatures that were written out, given what Self is.
class interfaceNamed(title, names, signatures) is confidential {
    use basicType
    method name { title }
    method named(other) { interfaceNamed(other, names, signatures) }
    method matches(value) { primitive.respondsToAll(value, names) }
    method interfaces { [self] }
    method methods { methodsWithin(self) }
    method methodsWithin(whole) { signaturesOf(self, signatures.apply(whole)) }
    method spacedNames { names }

    method meet(other) {
        if (primitive.responds(other, "spacedNames").not) then { return other.meet(self) }
        def both = { whole → methodsWithin(whole).values ++ other.methodsWithin(whole).values }
        interfaceNamed("({title} & {other.name})", "{names} {other.spacedNames}", both)
    }
}

method variantOf(left, right) is confidential { variantNamed("({left.name} | {right.name})", left, right) }

class variantNamed(title, left, right) is confidential {
    use basicType
    method name { title }
    method named(other) { variantNamed(other, left, right) }
    method matches(value) { if (left.matches(value)) then { true } else { right.matches(value) } }
    method interfaces { sequence(left.interfaces ++ right.interfaces) }
    method meet(other) { left.meet(other) | right.meet(other) }
}

once method None {
    object {
        use basicType
        method name { "None" }
        method named(other) { self }
        method isNone { true }
        method matches(value) { false }
        method interfaces { [] }
        method meet(other) { self }
    }
}

once method unknownType is confidential {
    object {
        use basicType
        method name { "Unknown" }
        method named(other) { self }
        method matches(value) { true }
        method interfaces { [interface { }] }
        method meet(other) { other }
    }
}

class signatureOf(title, parameterTypes, resultType) is confidential {
    method name { title }
    method arguments { parameterTypes }
    method result { resultType }
    method asString { title }
}

method isAType(value) is confidential { primitive.respondsToAll(value, "interfaces meet(_)") }
method isUnknown(value) is confidential { primitive.same(value, Unknown) }

// A type declaration may name any pattern, but only a type takes the name.
method typeNamed(name, value) is confidential { if (isAType(value)) then { value.named(name) } else { value } }

method typeOf(value) is confidential { interfaceNamed("Self", methodsOf(value), { _ → [] }) }

method methodsOf(value) is confidential {
    def names = primitive.methodNames(value)
    var spaced := ""
    for (1..primitive.integerToFloat(primitive.arrayLength(names))) do { i → spaced := "{spaced} {element(names, i - 1)}" }
    spaced
}

method namesIn(anInterface) is confidential { set(anInterface.spacedNames.split " ".filter { name → name ≠ "" }) }

method commonNames(interfaces) is confidential {
    if (interfaces.isEmpty) then { return set.empty }
    interfaces.fold { common, each → common ** namesIn(each) } startingWith (namesIn(interfaces.first))
}

// An interface with some of the methods of a type.
method interfaceWith(names, original) is confidential {
    def spaced = names.fold { text, name → "{text} {name}" } startingWith ""
    interfaceOf(spaced, { whole →
        if (primitive.responds(original, "methodsWithin(_)")) then { original.methodsWithin(whole).values } else { [] }
    })
}

method signaturesOf(anInterface, written) is confidential {
    def table = dictionary.empty
    namesIn(anInterface).do { name →
        def parameters = (name.split "(_".size - 1) + (name.split ",_".size - 1)
        table.at(name) put(signatureOf(name, sequence((1..parameters).map { _ → Unknown }), Unknown))
    }
    (written ++ standardSignaturesOf(anInterface)).do { each →
        if (table.containsKey(each.name)) then { table.at(each.name) put(each) }
    }
    table
}

// Each interface of the one type must have all the methods of some interface of the other.
method conforms(lower, upper) is confidential {
    if (isUnknown(lower) || isUnknown(upper)) then { return true }
    lower.interfaces.allSatisfy { each →
        upper.interfaces.anySatisfy { wanted → namesIn(wanted).isSubset(namesIn(each)) }
    }
}

method sameTypes(first, second) is confidential {
    if (primitive.same(first, second)) then { return true }
    isAType(second) && { isUnknown(first).not } && { isUnknown(second).not } && { first :=: second }
}
