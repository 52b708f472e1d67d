type T = { size }
