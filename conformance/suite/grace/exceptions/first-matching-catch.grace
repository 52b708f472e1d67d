def Leak = Exception.refine "Leak"
def Drip = Leak.refine "Drip"
def answer = try {
    Drip.raise "tap" with 3
} catch { e: TypeError -> "type"
} catch { e: Leak -> "{e.exception} {e.message} {e.data}"
} catch { e: Drip -> "drip" }
print(answer)
print "{Drip.parent} {Exception.parent} {Leak == Exception.refine "Leak"} {Leak == Drip}"
