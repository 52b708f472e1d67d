method loud(b) {
    print "asked"
    b
}
print((1 < 2) && { loud(false) })
print((1 > 2) || { loud(true) })
