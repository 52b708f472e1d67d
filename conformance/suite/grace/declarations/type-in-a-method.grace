method a {
    type T = Number
}
