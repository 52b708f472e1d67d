total := 0
