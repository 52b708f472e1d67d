dialect "staticTypes"
method name(x: Number | String | Boolean) → String {
    match (x) case { n: Number → "number" } case { s: String → s }
}
