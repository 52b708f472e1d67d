dialect "counting"
def answer is public = 1
