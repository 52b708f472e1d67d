// These values are exact in binary, but for the last, which is just below the tie.
print(2.5.asStringDecimals 0)
print(0.125.asStringDecimals 2)
print((-2.5).asStringDecimals 0)
print(1 / 128)
print(1.005.asStringDecimals 2)
