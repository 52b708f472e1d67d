print [Pattern <: Object, ExceptionKind <: Object, Function3 <: Object, Number <: Pattern, String <: EqualityObject]
