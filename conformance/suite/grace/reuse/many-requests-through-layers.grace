class base(k) {
    method m0 { k + 0 }
    method m1 { k + 1 }
    method m2 { k + 2 }
    method m3 { k + 3 }
    method m4 { k + 4 }
    method m5 { k + 5 }
    method m6 { k + 6 }
    method m7 { k + 7 }
    method m8 { k + 8 }
    method m9 { k + 9 }
    method m10 { k + 10 }
    method m11 { k + 11 }
    method m12 { k + 12 }
    method m13 { k + 13 }
    method m14 { k + 14 }
    method m15 { k + 15 }
    method m16 { k + 16 }
    method m17 { k + 17 }
    method m18 { k + 18 }
    method m19 { k + 19 }
    method m20 { k + 20 }
    method m21 { k + 21 }
    method m22 { k + 22 }
    method m23 { k + 23 }
    method m24 { k + 24 }
    method m25 { k + 25 }
    method m26 { k + 26 }
    method m27 { k + 27 }
    method m28 { k + 28 }
    method m29 { k + 29 }
    method m30 { k + 30 }
    method m31 { k + 31 }
    method m32 { k + 32 }
    method m33 { k + 33 }
    method m34 { k + 34 }
    method m35 { k + 35 }
    method m36 { k + 36 }
    method m37 { k + 37 }
    method m38 { k + 38 }
    method m39 { k + 39 }
    method last { k }
    method hidden { "base" }
}
class middle(k) {
    inherit base(k + 1) alias old = hidden
    method hidden { "{old} and middle {k}" }
}
class upper(k) {
    inherit middle(k + 1)
    method own { k }
}
class top(k) { inherit upper(k + 1) }

def o = top(0)
print(o.m0 + o.m1 + o.m2 + o.m3 + o.m4 + o.m5 + o.m6 + o.m7 + o.m8 + o.m9 +
    o.m10 + o.m11 + o.m12 + o.m13 + o.m14 + o.m15 + o.m16 + o.m17 + o.m18 + o.m19 +
    o.m20 + o.m21 + o.m22 + o.m23 + o.m24 + o.m25 + o.m26 + o.m27 + o.m28 + o.m29 +
    o.m30 + o.m31 + o.m32 + o.m33 + o.m34 + o.m35 + o.m36 + o.m37 + o.m38 + o.m39)
print(o.last)
print(o.own)
print(o.hidden)
