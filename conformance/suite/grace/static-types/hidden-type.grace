dialect "staticTypes"
def o = object { type T is confidential = Number }
method m(x: o.T) → Done { }
