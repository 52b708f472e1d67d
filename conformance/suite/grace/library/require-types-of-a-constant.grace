dialect "requireTypes"
def limit = 2
