method loud(b) {
    print "asked"
    b
}
print((1 > 2) && { loud(true) })
print((1 < 2) || { loud(false) })
print((1 < 2) && (2 < 3))
print((1 > 2) || (2 > 3))
print(loud(false) && loud(true))
print(loud(false) || { true })
