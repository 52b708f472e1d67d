once method area(w, h) {
    print "{w} by {h}"
    w * h
}
print(area(2, 3) + area(3, 2) + area(2, 3))
