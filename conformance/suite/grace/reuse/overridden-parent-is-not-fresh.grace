class kit {
    class part { }
    class whole { inherit part }
}
def odd = object {
    inherit kit
    method part { 3 }
}
odd.whole
