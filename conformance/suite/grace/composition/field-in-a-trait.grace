trait t {
    var n := 0
}
