print(
    list [
        1,
        2
    ].size
)
