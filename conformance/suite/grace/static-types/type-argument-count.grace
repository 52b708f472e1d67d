dialect "staticTypes"
def xs: List⟦Number, String⟧ = list.empty
