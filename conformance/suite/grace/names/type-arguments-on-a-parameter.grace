method f(x) { x⟦Number⟧ }
