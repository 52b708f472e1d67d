[1, 2].indexOf 3
