class empty -> interface { size } { }
empty
