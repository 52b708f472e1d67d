object {
    inherit inner
    class inner { }
}
