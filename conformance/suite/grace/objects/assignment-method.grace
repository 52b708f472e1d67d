def gauge = object {
    var stored := 0
    method level { stored }
    method level:=(amount) { stored := amount * 10 }
    level := 1
}
print(gauge.level)
gauge.level := 4
print(gauge.level)
