dialect "staticTypes"
type Count = interface { value → Number }
type Label = interface { value → String }
method size(x: Count | Label) → Number {
    match (x) case { c: Count → c.value }
        case { l: Label → l.value.size }
}
