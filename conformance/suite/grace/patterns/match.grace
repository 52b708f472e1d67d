method kind(x) {
    match (x)
        case { 0 -> "zero" }
        case { n: (>0) -> "{n} up" }
        case { "a" | "b" -> "early" }
        case { _: Boolean -> "truth" }
        else { "other" }
}
[0, 3, "b", true, -1].do { each -> print(kind(each)) }
