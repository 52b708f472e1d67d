import "option" as option
def some = option.full 3
def none = option.empty
print [some.value, some.isFull, none.isEmpty, none.valueIfEmpty { 0 }, some.ifEmpty { 0 } ifFull { x → x + 1 }, list(some)]
print(option.Option.matches(none))
try { none.value } catch { _: option.ValueError → print "no value" }
