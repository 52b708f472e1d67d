// The signatures of the standard dialect. They are one declaration, so that only a program that needs them reads them.
//
// The static checker takes an attribute of this class in place of the dialect's own of the same name. A name that has
// none here keeps the annotations of its declaration. No method here is ever requested.
// A test holds each type to the methods that its values have.
class signatures is confidential {

    // What the library needs of an argument, where that is less than a type of the dialect says.

    type Elements⟦T⟧ = interface { do(action: Procedure1⟦T⟧) → Done }
    type Iterable⟦T⟧ = interface { iterator → Iterator⟦T⟧ }

    // With Unknown, a program's own pattern or collection may ask for more, as the documents' signatures do.
    type Matcher = interface { matches(value: Unknown) → Boolean } & Unknown
    type Source⟦T⟧ = Elements⟦T⟧ & Unknown

    // The methods that an object gets from graceObject, and from the dialect's traits and classes.
    // Their parameters are Unknown, so that an heir may narrow them.
    type Reused = interface {
        asString → String
        asDebugString → String
        isMe(other) → Boolean
        myIdentityHash → Number
        ==(other) → Boolean
        ≠(other) → Boolean
        hash → Number
        ::(value) → Binding & EqualityObject
        prefix== → Pattern
        prefix≠ → Pattern
        matches(value) → Boolean
        &(other) → Pattern
        |(other) → Pattern
        prefix¬ → Pattern
        isType → Boolean
    }

    // Values

    type Combinable = interface {
        &(other: Matcher) → Pattern
        |(other: Matcher) → Pattern
        prefix¬ → Pattern
        isType → Boolean
    }

    type Pattern = Object & Combinable & interface { matches(value: Object) → Boolean }
    type Comparand = EqualityObject & interface {
        ::(value: Object) → Binding⟦Self, Unknown⟧ & EqualityObject
        prefix== → Pattern
        prefix≠ → Pattern
    }

    type Number = interface {
        +(other: Number) → Number
        -(other: Number) → Number
        *(other: Number) → Number
        /(other: Number) → Number
        %(other: Number) → Number
        ÷(other: Number) → Number
        ^(other: Number) → Number
        prefix- → Number
        <(other: Number) → Boolean
        ≤(other: Number) → Boolean
        >(other: Number) → Boolean
        ≥(other: Number) → Boolean
        compare(other: Number) → Number
        prefix< → Pattern
        prefix≤ → Pattern
        prefix> → Pattern
        prefix≥ → Pattern
        ..(last: Number) → Sequence⟦Number⟧
        downTo(last: Number) → Sequence⟦Number⟧
        @(y: Number) → Point
        truncated → Number
        floor → Number
        ceiling → Number
        rounded → Number
        abs → Number
        sgn → Number
        isInteger → Boolean
        isEven → Boolean
        isOdd → Boolean
        isNaN → Boolean
        sqrt → Number
        exp → Number
        ln → Number
        lg → Number
        log10 → Number
        sin → Number
        cos → Number
        tan → Number
        asin → Number
        acos → Number
        atan → Number
        asStringDecimals(places: Number) → String
        inBase(base: Number) → String
    } & Comparand & Pattern

    type String = interface {
        ++(other: Object) → String
        *(count: Number) → String
        size → Number
        isEmpty → Boolean
        compare(other: String) → Number
        <(other: String) → Boolean
        ≤(other: String) → Boolean
        >(other: String) → Boolean
        ≥(other: String) → Boolean
        at(index: Number) → String
        at⟦W⟧(index: Number) ifAbsent(action: Function0⟦W⟧) → String | W
        first → String
        second → String
        third → String
        fourth → String
        fifth → String
        last → String
        indices → Sequence⟦Number⟧
        keys → Sequence⟦Number⟧
        ord → Number
        startsWithDigit → Boolean
        startsWithLetter → Boolean
        startsWithSpace → Boolean
        startsWithPeriod → Boolean
        substringFrom(start: Number) → String
        substringFrom(start: Number) size(length: Number) → String
        substringFrom(start: Number) to(stop: Number) → String
        contains(sought: String) → Boolean
        startsWith(start: String) → Boolean
        endsWith(end: String) → Boolean
        indexOf(sought: String) → Number
        indexOf(sought: String) startingAt(least: Number) → Number
        indexOf⟦W⟧(sought: String) ifAbsent(action: Function0⟦W⟧) → Number | W
        indexOf⟦W⟧(sought: String) startingAt(least: Number) ifAbsent(action: Function0⟦W⟧) → Number | W
        lastIndexOf(sought: String) → Number
        lastIndexOf(sought: String) startingAt(greatest: Number) → Number
        lastIndexOf⟦W⟧(sought: String) ifAbsent(action: Function0⟦W⟧) → Number | W
        lastIndexOf⟦W⟧(sought: String) startingAt(greatest: Number) ifAbsent(action: Function0⟦W⟧) → Number | W
        asLower → String
        asUpper → String
        asNumber → Number
        trim → String
        capitalized → String
        quoted → String
        replace(old: String) with(new: String) → String
        split(splitter: String) → List⟦String⟧
        iterator → Iterator⟦String⟧
        sizeIfUnknown(action: Function0⟦Number⟧) → Number
        do(action: Procedure1⟦String⟧) → Done
        do(action: Procedure1⟦String⟧) separatedBy(separator: Procedure0) → Done
        keysAndValuesDo(action: Procedure2⟦Number, String⟧) → Done
        map⟦R⟧(function: Function1⟦String, R⟧) → Enumerable⟦R⟧
        fold⟦R⟧(function: Function2⟦R, String, R⟧) startingWith(initial: R) → R
        anySatisfy(condition: Predicate1⟦String⟧) → Boolean
        allSatisfy(condition: Predicate1⟦String⟧) → Boolean
        filter(condition: Predicate1⟦String⟧) → String
        >>(sink: Sink⟦String⟧) → Unknown
        <<(source: Elements⟦Object⟧) → String
    } & Comparand & Pattern

    type Boolean = interface {
        not → Boolean
        prefix! → Boolean
        &&(other: PredicateOrBoolean) → Boolean
        ||(other: PredicateOrBoolean) → Boolean
        ifTrue(action: Procedure0) → Unknown
        ifFalse(action: Procedure0) → Unknown
        ifTrue(action: Procedure0) ifFalse(alternative: Procedure0) → Unknown
        ifFalse(alternative: Procedure0) ifTrue(action: Procedure0) → Unknown
    } & Comparand & Pattern

    type Point = interface {
        x → Number
        y → Number
        +(other: Point) → Point
        -(other: Point) → Point
        prefix- → Point
        *(factor: Number) → Point
        /(divisor: Number) → Point
        length → Number
        distanceTo(other: Point) → Number
        dot(other: Point) → Number
        ⋅(other: Point) → Number
        norm → Point
    } & EqualityObject

    type Binding⟦K, T⟧ = Object & interface { key → K; value → T }

    type BindingFactory⟦K, T⟧ = interface { key(k: K) value(v: T) → Binding⟦K, T⟧ & EqualityObject }
    method binding⟦K, T⟧ → BindingFactory⟦K, T⟧ { ... }

    // Types as objects. An operator gives a type or only a pattern, as its argument is one or the other.

    type Type⟦T⟧ = interface {
        name → String
        isNone → Boolean
        matches(value: Object) → Boolean
        &(other: Matcher) → Unknown
        |(other: Matcher) → Unknown
        +(other: Type) → Interface
        -(other: Type) → Interface
        prefix¬ → Pattern
        isType → Boolean
        :>(other: Type) → Boolean
        <:(other: Type) → Boolean
        :=:(other: Type) → Boolean
        interfaces → Sequence⟦Interface⟧
        methodNames → Sequence⟦String⟧
        subject → Type
    } & Comparand

    type Interface⟦T⟧ = Type⟦T⟧ & interface { methods → Dictionary⟦String, Signature⟧ }

    // Exceptions

    type ExceptionKind = interface {
        parent → ExceptionKind
        refine(name: String) → ExceptionKind
        name → String
        raise(message: String) → None
        raise(message: String) with(data: Object) → None
    } & Comparand & Pattern

    type ExceptionPacket = interface {
        exception → ExceptionKind
        message → String
        data → Object
        lineNumber → Number
        moduleName → String
        backtrace → List⟦String⟧
        reraise → None
    }

    method Exception → ExceptionKind { ... }
    method EnvironmentException → ExceptionKind { ... }
    method ResourceException → ExceptionKind { ... }
    method ProgrammingError → ExceptionKind { ... }
    method BoundsError → ExceptionKind { ... }
    method ConcurrentModification → ExceptionKind { ... }
    method IteratorExhausted → ExceptionKind { ... }
    method MatchError → ExceptionKind { ... }
    method NoSuchMethod → ExceptionKind { ... }
    method NoSuchObject → ExceptionKind { ... }
    method RequestError → ExceptionKind { ... }
    method TypeError → ExceptionKind { ... }
    method UninitializedVariable → ExceptionKind { ... }
    method SizeUnknown → ExceptionKind { ... }
    method Exhausted → ExceptionKind { ... }
    method IndexOutOfBounds → ExceptionKind { ... }

    // Collections

    type Iterator⟦T⟧ = Object & interface { hasNext → Boolean; next → T }
    type Sink⟦T⟧ = interface { <<(source: Unknown) → Object }

    type Collection⟦T⟧ = Object & interface {
        first → T
        iterator → Iterator⟦T⟧
        isEmpty → Boolean
        size → Number
        sizeIfUnknown(action: Function0⟦Number⟧) → Number
        do(action: Procedure1⟦T⟧) → Done
        do(action: Procedure1⟦T⟧) separatedBy(separator: Procedure0) → Done
        map⟦R⟧(function: Function1⟦T, R⟧) → Collection⟦R⟧
        fold⟦R⟧(function: Function2⟦R, T, R⟧) startingWith(initial: R) → R
        filter(condition: Predicate1⟦T⟧) → Collection⟦T⟧
        anySatisfy(condition: Predicate1⟦T⟧) → Boolean
        allSatisfy(condition: Predicate1⟦T⟧) → Boolean
        ++(other: Source⟦T⟧) → Collection⟦T⟧
        >>(sink: Sink⟦T⟧) → Unknown
        <<(source: Source⟦T⟧) → Collection⟦T⟧
    }

    type Enumerable⟦T⟧ = Collection⟦T⟧ & interface {
        values → Enumerable⟦T⟧
        keysAndValuesDo(action: Procedure2⟦Number, T⟧) → Done
        sorted → List⟦T⟧
        sortedBy(comparison: Function2⟦T, T, Number⟧) → List⟦T⟧
        map⟦R⟧(function: Function1⟦T, R⟧) → Enumerable⟦R⟧
        filter(condition: Predicate1⟦T⟧) → Enumerable⟦T⟧
    }

    type Sequenceable⟦T⟧ = Enumerable⟦T⟧ & interface {
        at(index: Number) → T
        at⟦W⟧(index: Number) ifAbsent(action: Function0⟦W⟧) → T | W
        second → T
        third → T
        fourth → T
        fifth → T
        last → T
        indices → Sequence⟦Number⟧
        keys → Sequence⟦Number⟧
        indexOf(sought: T) → Number
        indexOf⟦W⟧(sought: T) ifAbsent(action: Function0⟦W⟧) → Number | W
        reversed → Sequence⟦T⟧
        contains(sought: T) → Boolean
        ++(other: Source⟦T⟧) → Sequence⟦T⟧
        <<(source: Source⟦T⟧) → Sequence⟦T⟧
    }

    type Sequence⟦T⟧ = Sequenceable⟦T⟧ & EqualityObject

    type List⟦T⟧ = Sequence⟦T⟧ & interface {
        at(index: Number) put(element: T) → List⟦T⟧
        add(element: T) → List⟦T⟧
        addLast(element: T) → List⟦T⟧
        addFirst(element: T) → List⟦T⟧
        push(element: T) → List⟦T⟧
        addAll(elements: Elements⟦T⟧) → List⟦T⟧
        addAllFirst(elements: Elements⟦T⟧) → List⟦T⟧
        insert(element: T) at(index: Number) → List⟦T⟧
        removeFirst → T
        removeLast → T
        pop → T
        removeAt(index: Number) → T
        remove(element: T) → List⟦T⟧
        remove(element: T) ifAbsent(action: Procedure0) → List⟦T⟧
        removeAll(elements: Elements⟦T⟧) → List⟦T⟧
        removeAll(elements: Elements⟦T⟧) ifAbsent(action: Procedure0) → List⟦T⟧
        clear → List⟦T⟧
        sort → List⟦T⟧
        sortBy(comparison: Function2⟦T, T, Number⟧) → List⟦T⟧
        copy → List⟦T⟧
        reverse → List⟦T⟧
        reversed → List⟦T⟧
        ++(other: Source⟦T⟧) → List⟦T⟧
        <<(source: Source⟦T⟧) → List⟦T⟧
    }

    type Set⟦T⟧ = Collection⟦T⟧ & EqualityObject & interface {
        add(element: T) → Set⟦T⟧
        addAll(elements: Elements⟦T⟧) → Set⟦T⟧
        remove(element: T) → Set⟦T⟧
        remove(element: T) ifAbsent(action: Procedure0) → Set⟦T⟧
        removeAll(elements: Elements⟦T⟧) → Set⟦T⟧
        removeAll(elements: Elements⟦T⟧) ifAbsent(action: Procedure1⟦T⟧) → Set⟦T⟧
        clear → Set⟦T⟧
        contains(sought: T) → Boolean
        find(condition: Predicate1⟦T⟧) ifNone(action: Function0⟦T⟧) → T
        copy → Set⟦T⟧
        **(other: Searchable⟦T⟧) → Set⟦T⟧
        --(other: Searchable⟦T⟧) → Set⟦T⟧
        isSubset(other: Searchable⟦T⟧) → Boolean
        isSuperset(other: Collection⟦T⟧) → Boolean
        into(existing: Sink⟦T⟧) → Unknown
        map⟦R⟧(function: Function1⟦T, R⟧) → Enumerable⟦R⟧
        filter(condition: Predicate1⟦T⟧) → Enumerable⟦T⟧
        ++(other: Source⟦T⟧) → Set⟦T⟧
        <<(source: Source⟦T⟧) → Set⟦T⟧
    }

    type Searchable⟦T⟧ = interface { contains(sought: T) → Boolean }

    type Dictionary⟦K, T⟧ = Collection⟦T⟧ & EqualityObject & interface {
        at(key: K) → T
        at(key: K) put(value: T) → Dictionary⟦K, T⟧
        at(key: K) ifAbsent(action: Function0⟦T⟧) → T
        add(entry: Binding⟦K, T⟧) → Dictionary⟦K, T⟧
        addAll(entries: Elements⟦Binding⟦K, T⟧⟧) → Dictionary⟦K, T⟧
        containsKey(key: K) → Boolean
        contains(value: T) → Boolean
        containsValue(value: T) → Boolean
        removeKey(key: K) → Self
        removeKey(key: K) ifAbsent(action: Procedure0) → Self
        removeAllKeys(keys: Elements⟦K⟧) → Self
        removeValue(value: T) → Self
        removeValue(value: T) ifAbsent(action: Procedure0) → Self
        removeAllValues(values: Elements⟦T⟧) → Self
        clear → Self
        keys → Sequence⟦K⟧
        values → Sequence⟦T⟧
        bindings → Enumerable⟦Binding⟦K, T⟧⟧
        keysAndValuesDo(action: Procedure2⟦K, T⟧) → Done
        keysDo(action: Procedure1⟦K⟧) → Done
        valuesDo(action: Procedure1⟦T⟧) → Done
        copy → Self
        map⟦R⟧(function: Function1⟦T, R⟧) → Enumerable⟦R⟧
        filter(condition: Predicate1⟦T⟧) → Enumerable⟦T⟧
        --(other: Dictionary⟦K, T⟧) → Dictionary⟦K, T⟧
        ++(other: Dictionary⟦K, T⟧) → Dictionary⟦K, T⟧
        <<(source: Elements⟦Binding⟦K, T⟧⟧) → Dictionary⟦K, T⟧
    }

    type Array⟦T⟧ = Object & interface {
        size → Number
        at(index: Number) → T
        at(index: Number) put(element: T) → Done
        sortInitial(count: Number) by(comparison: Function2⟦T, T, Number⟧) → Self
        iterator → Iterator⟦T⟧
        do(action: Procedure1⟦T⟧) → Done
    }

    // Factories

    type Factory⟦E, C⟧ = interface {
        empty → C
        with(element: E) → C
        withAll(elements: Elements⟦E⟧) → C
        <<(source: Elements⟦E⟧) → C
    }

    type CollectionFactory⟦T⟧ = Factory⟦T, Collection⟦T⟧⟧
    type DictionaryFactory⟦K, T⟧ = Factory⟦Binding⟦K, T⟧, Dictionary⟦K, T⟧⟧

    method sequence⟦T⟧ → Factory⟦T, Sequence⟦T⟧⟧ { ... }
    method sequence⟦T⟧(elements: Elements⟦T⟧) → Sequence⟦T⟧ { ... }
    method list⟦T⟧ → Factory⟦T, List⟦T⟧⟧ { ... }
    method list⟦T⟧(elements: Elements⟦T⟧) → List⟦T⟧ { ... }
    method set⟦T⟧ → Factory⟦T, Set⟦T⟧⟧ { ... }
    method set⟦T⟧(elements: Elements⟦T⟧) → Set⟦T⟧ { ... }
    method dictionary⟦K, T⟧ → DictionaryFactory⟦K, T⟧ { ... }
    method dictionary⟦K, T⟧(bindings: Elements⟦Binding⟦K, T⟧⟧) → Dictionary⟦K, T⟧ { ... }

    type ArrayFactory⟦T⟧ = interface { new(count: Number) → Array⟦T⟧ }
    method primitiveArray⟦T⟧ → ArrayFactory⟦T⟧ { ... }

    method range → RangeFactory { ... }
    type RangeFactory = interface {
        from(lower: Number) to(upper: Number) → Sequence⟦Number⟧
        from(upper: Number) downTo(lower: Number) → Sequence⟦Number⟧
    }

    // The other methods. The checker has rules of its own for if, match, try, for(_)do(_) and valueOf(_).

    method print(value: Object) → Done { ... }
    method done → Done { ... }
    method π → Number { ... }
    method pi → Number { ... }
    method infinity → Number { ... }
    method hashCombine(first: Number, second: Number) → Number { ... }
    method graceObject → Object { ... }
    method equality → Comparand { ... }
    method identityEquality → Comparand { ... }
    method basicPattern → Pattern { ... }
    method BasePattern → Pattern { ... }
    method singleton → Unknown { ... }
    method singleton(name: String) → Unknown { ... }

    method while(condition: Predicate0) do(body: Procedure0) → Done { ... }
    method do(body: Procedure0) while(condition: Predicate0) → Done { ... }
    method repeat(count: Number) times(body: Procedure0) → Done { ... }
    method for(collection: Elements) do(body: Procedure1) → Done { ... }
    method for(firsts: Iterable) and(seconds: Iterable) do(body: Procedure2) → Done { ... }
    method valueOf(body: Function0) → Unknown { ... }
}

// The dialect declares these types by the names of their methods. A program that asks for the methods gets more.
method standardSignaturesOf(anInterface) is confidential {
    def described = [
        "Number", "String", "Boolean", "Point", "Binding", "Iterator", "Collection", "Enumerable", "Sequenceable",
        "Sequence", "List", "Set", "Dictionary", "Array"
    ]
    def name = anInterface.name
    def isStandard = described.contains(name) && { primitive.same(anInterface, primitive.perform(self, name)) }
    if (isStandard) then { primitive.perform(signatures, name).methods.values } else { [] }
}
