method hasty {
    print(answer)
    def answer = 42
}
hasty
