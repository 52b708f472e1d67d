def total = 1 +
    2
    // A comment or a blank line ends nothing.

    + 3
print
  (total)
