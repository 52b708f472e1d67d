var prefix := 1
