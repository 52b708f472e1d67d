valueOf { valueOf {
    print 1
} }
