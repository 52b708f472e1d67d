method a {
    method b { }
}
