type T = interface {
    size
    size -> Number
}
