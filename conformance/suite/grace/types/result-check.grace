method name(early) -> String {
    if (early) then { return 1 }
    "late"
}
print(name(false))
name(true)
