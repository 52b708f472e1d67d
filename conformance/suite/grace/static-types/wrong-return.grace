dialect "staticTypes"
method find(xs: List⟦String⟧) → Number {
    xs.do { x: String → return x }
    0
}
