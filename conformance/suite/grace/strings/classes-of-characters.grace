print ["7a".startsWithDigit, "λ".startsWithLetter, " ".startsWithSpace, ".5".startsWithPeriod, "".startsWithLetter]
