method which⟦T where T <: Object⟧(x: T) { T }
print(which⟦String⟧ "s")
print(which 1)
try { which⟦String, Number⟧ "s" } catch { e: RequestError -> print "too many" }
which⟦String⟧ 1
