print ["12".asNumber + 1, " -2.5 ".asNumber, "1e2".asNumber, "1x".asNumber.isNaN, "".asNumber.isNaN]
