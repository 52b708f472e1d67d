valueOf {
	print 1
}
