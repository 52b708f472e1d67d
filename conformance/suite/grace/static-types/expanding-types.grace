dialect "staticTypes"
type Nest⟦T⟧ = interface { up → Nest⟦Nest⟦T⟧⟧; item → T }
type Tower⟦T⟧ = interface { up → Tower⟦Tower⟦T⟧⟧; item → T }
method convert(nest: Nest⟦Number⟧) → Tower⟦Number⟧ { nest }
print "ends"
