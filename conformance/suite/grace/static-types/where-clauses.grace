dialect "staticTypes"
type Ordered = interface { <(other: Self) → Boolean }
type Sized = interface { size → Number }
type Sorter = interface { least⟦T where T <: Sized⟧(a: T, b: T) → T }
method smaller⟦T where T <* Ordered⟧(a: T, b: T) → T { if (a < b) then { a } else { b } }
method smallest⟦T where T <* Ordered⟧(a: T, b: T, c: T) → T { smaller⟦T⟧(smaller⟦T⟧(a, b), c) }
method orZero⟦T where T :> Number⟧(given: Boolean, x: T) → T { if (given) then { x } else { 0 } }
method scalar⟦T where T <: Number | String⟧(x: T) → String | Number { x }
method sized⟦T where T <: Sized⟧(x: T) → T & Sized { x }
def sorter: Sorter = object {
    method least⟦U where U <: Sized⟧(a: U, b: U) → U { if (a.size < b.size) then { a } else { b } }
}
print(smallest⟦Number⟧(3, 1, 2) + 1)
print(sorter.least⟦String⟧("abc", "de").asUpper)
print(orZero⟦Number | String⟧(false, "x"))
print(scalar⟦String⟧(sized⟦String⟧ "s"))
