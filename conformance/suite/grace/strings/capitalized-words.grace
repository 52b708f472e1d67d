print("don't look back".capitalized)
print("'twas o’er (mcKay's) 3rd".capitalized)
