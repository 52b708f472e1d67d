class base { method pick⟦T⟧ { "base {T}" } }
def heir = object {
    inherit base alias old = pick
    method pick⟦T⟧ { "heir, " ++ old⟦T⟧ ++ ", " ++ old }
}
print(heir.pick⟦Number⟧)
