dialect "staticTypes"
def Refusal: ExceptionKind = Exception.refine "Refusal"
method attempt(action: Function0⟦Number⟧) → Number | String {
    try { action.apply } catch { e: Refusal → e.message } finally { true }
}
def twice: Function1⟦Number, Number⟧ = { n: Number → n * 2 }
def show: Procedure1⟦String⟧ = { anything: Object → print(anything) }
def local: Number = valueOf {
    def half: Number = 4
    twice.apply(half)
}
show.apply "{attempt { local }} {attempt { Refusal.raise "no" }}"
