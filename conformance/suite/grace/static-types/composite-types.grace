dialect "staticTypes"
type Reader = interface { read → String; close → Done }
type Writer = interface { write(text: String) → Done; close → Done }
method shut(it: Reader + Writer) → Done { it.close }
method peek(it: Reader - Writer) → String { it.read }
def port: Reader & Writer = object {
    var held: String := ""
    method read → String { held }
    method write(text: String) → Done { held := text }
    method close → Done { print "closed" }
}
port.write "hello"
def reader: Reader = port
print(peek(reader))
shut(reader)
