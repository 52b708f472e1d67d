method m⟦T where U <: Object⟧ { }
