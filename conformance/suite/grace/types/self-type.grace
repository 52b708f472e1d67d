class chain {
    method same -> Self { self }
    method other -> Self { 1 }
}
print(chain.same)
chain.other
