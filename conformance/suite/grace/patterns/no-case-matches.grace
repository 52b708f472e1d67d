match (4) case { s: String -> s }
