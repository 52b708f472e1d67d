dialect "staticTypes"
method make⟦T⟧ → T { 1 }
