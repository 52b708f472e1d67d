dialect "requireTypes"
print({ n → n }.apply 1)
