class c {
    return 1
}
