// A value that may be absent, as a collection of one element or none.

type Option⟦T⟧ = Collection⟦T⟧ & interface {
    value; valueIfEmpty(_); isFull; ifFull(_) ifEmpty(_); ifEmpty(_) ifFull(_); ifFull(_); ifEmpty(_)
}

def ValueError is public = ProgrammingError.refine "ValueError"

class full⟦T⟧(contents) { inherit optionOfArray(primitive.array(contents)) }
class empty⟦T⟧ { inherit optionOfArray(primitive.array) }

class optionOfArray(items) is confidential {
    inherit sequenceOfArray(items)
    method isFull { self.size == 1 }
    method ifFull⟦U⟧(present) ifEmpty(absent) { if (isFull) then { present.apply(self.first) } else { absent.apply } }
    method ifEmpty⟦U⟧(absent) ifFull(present) { ifFull(present) ifEmpty(absent) }
    method ifFull(present) { self.do(present) }
    method ifEmpty(absent) { ifFull { _ → } ifEmpty(absent); done }
    method valueIfEmpty⟦U⟧(absent) { ifFull { contents → contents } ifEmpty(absent) }
    method value { valueIfEmpty { ValueError.raise "an empty option has no value" } }
    method shownBy(show) is confidential { ifFull { contents → "option.full({show.apply(contents)})" } ifEmpty { "option.empty" } }
}
