type T = interface {
    size
    type U = Number
}
