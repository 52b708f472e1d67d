dialect "staticTypes"
def xs: Sequence⟦Number⟧ = [1, "two"]
