method say(word) {
    print "made {word}"
    { word }
}
def yes = { true }
print(if (false) then (say "a") elseif (yes) then (say "b") else (say "c"))
print(if (yes) then { "a block is a condition" })
