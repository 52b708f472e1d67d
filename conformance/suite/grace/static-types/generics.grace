dialect "staticTypes"
type Box⟦T⟧ = interface {
    get → T
    map⟦R⟧(f: Function1⟦T, R⟧) → Box⟦R⟧
}
type Source⟦T⟧ = interface {
    get → T
    map⟦U⟧(f: Function1⟦T, U⟧) → Source⟦U⟧
}
class box⟦T⟧(item: T) → Box⟦T⟧ {
    method get → T { item }
    method map⟦R⟧(f: Function1⟦T, R⟧) → Box⟦R⟧ { box⟦R⟧(f.apply(item)) }
}
def word: Box⟦String⟧ = box⟦Number⟧(41).map⟦String⟧ { n: Number → "{n + 1}!" }
def wide: Source⟦String | Number⟧ = word
def loose: Box = word
def tight: Box⟦String⟧ = loose
print "{tight.get.size} {wide.get}"
