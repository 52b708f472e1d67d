var tries := 0
once method fragile {
    tries := tries + 1
    if (tries == 1) then { Exception.raise "not yet" }
    tries
}
try { fragile } catch { e -> print(e.message) }
print(fragile + fragile)
