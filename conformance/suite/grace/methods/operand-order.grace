method note(n) {
    print(n)
    n
}
method take(a) and(b) { a - b }
print(take(note 1) and(note 2) * note 3)
