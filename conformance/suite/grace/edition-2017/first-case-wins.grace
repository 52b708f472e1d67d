print(match (4) case { n: Number -> "number" } case { _ -> "anything" });
