method escape { { return 1 } }
def stale = escape
stale.apply
