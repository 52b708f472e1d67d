trait labelled {
    def label is required
    method show { "<{label}>" }
}
def jar = object {
    use labelled
    def label = "jam"
}
print(jar.show)
labelled.show
