dialect "staticTypes"
method widen(xs: List⟦Number⟧) → List⟦Object⟧ { xs }
