import "io" as io
io.open("data", "r")
