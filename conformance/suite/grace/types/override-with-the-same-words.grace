class gauge {
    type Unit = Number
    class inner { type Reading = Unit }
}
def other = object {
    type Unit = String
    class dial {
        inherit gauge.inner
        type Reading = Unit
    }
}
