method nothing { }
method bare { return }
method declares { def x = 1 }
method assigns {
    var y := 0
    y := 2
}
print "{nothing} {bare} {declares} {assigns}"
