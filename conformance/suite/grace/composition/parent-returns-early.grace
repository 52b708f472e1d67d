method maker(flag) {
    if (flag) then { return 1 }
    object { }
}
object { inherit maker(true) }
