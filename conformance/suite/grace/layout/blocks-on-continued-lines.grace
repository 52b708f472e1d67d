match(2)
    case { 1 →
        print "one"
    }
    case { 2 →
        print "two"
    }
print "after"
