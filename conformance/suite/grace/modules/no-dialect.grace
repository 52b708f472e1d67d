dialect "none"
def nothing = done
