method f(a) {
    while { false } do { var a := 2 }
}
