method m {
print 1
}
