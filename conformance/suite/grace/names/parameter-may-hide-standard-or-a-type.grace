type Item = Number
method show(list) {
    def Item = 2
    print(list + Item)
}
show 1
