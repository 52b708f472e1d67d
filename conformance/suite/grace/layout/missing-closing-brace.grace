method m {
    print 1
print 2
