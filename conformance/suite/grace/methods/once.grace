once method setting {
    print "computing"
    8
}
print(setting + setting)
