def o = object {
    method <+> (n) { n + 1 }
    method ⊕ (n) { n + 2 }
    method prefix~ { 0 }
}
print [o <+> 1, o ⊕ 1, ~o]
